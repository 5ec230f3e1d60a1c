alter table shop_user add column disabled boolean default false not null;
