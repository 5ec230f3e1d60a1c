alter table shop_order add column pay_by timestamp with time zone;
alter table shop_order add column cancel_reason varchar;

-- The language in which the user last used the shop, such as "de".
alter table shop_user add column language varchar;

-- The last form that each browser has sent. The answer is encrypted, and is null while the first
-- request is still running.
create table sent_form (
  browser    varchar primary key,
  contents   varchar not null,
  answer     varchar,
  expires_at timestamp with time zone not null
);
