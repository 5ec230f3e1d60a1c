-- Copies the orders into the schema "smaller", with the same indexes and foreign keys.
create schema smaller;
create table smaller.shop_order (like shop_order including all);
create table smaller.order_line (like order_line including all);
insert into smaller.shop_order select * from shop_order;
insert into smaller.order_line select * from order_line;

alter table smaller.shop_order add foreign key (customer_id) references customer (id);
alter table smaller.order_line add foreign key (order_id) references smaller.shop_order (id);
alter table smaller.order_line add foreign key (sku_key) references product (sku_key);
