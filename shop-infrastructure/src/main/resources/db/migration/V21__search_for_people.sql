-- CustomerSearchMigration and OrderSearchMigration fill these columns.
alter table customer add column search_name varchar not null default '';
alter table customer add column search_text varchar not null default '';
alter table shop_order add column search_recipient varchar not null default '';
