create table customer (
  id   uuid primary key,
  name varchar not null
);

create table product (
  sku    varchar primary key,
  name   varchar not null,
  price  numeric(12, 2) not null,
  active boolean not null,
  stock  bigint  not null check (stock >= 0)
);

create sequence order_id increment by 50;

create table shop_order (
  id              bigint primary key,
  customer_id     uuid    not null references customer,
  status          varchar not null,
  street          varchar not null,
  city            varchar not null,
  country         varchar not null,
  shipping_option varchar not null,
  payment_method  varchar not null,
  total           numeric(14, 2) not null,
  placed_at       timestamp with time zone not null,
  expires_at      timestamp with time zone not null,
  idempotency_key varchar not null,
  request_hash    int     not null,
  version         bigint  not null,
  unique (customer_id, idempotency_key)
);

create index order_by_customer on shop_order (customer_id, placed_at);
create index pending_order_by_expiry on shop_order (expires_at) where status = 'PENDING';

create table order_line (
  order_id   bigint  not null references shop_order,
  sku        varchar not null references product,
  name       varchar not null,
  unit_price numeric(12, 2) not null,
  quantity   int     not null,
  primary key (order_id, sku)
);
