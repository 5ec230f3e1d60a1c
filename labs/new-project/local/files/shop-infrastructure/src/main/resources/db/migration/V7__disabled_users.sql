-- A disabled user cannot log in, gets no password link, and does not count as an admin.
alter table shop_user add column disabled boolean default false not null;
