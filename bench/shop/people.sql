-- Adds customers until there are :size, each with one order. Their names are made of common parts.
-- They are plain ASCII words, so their search columns are the same words in lower case.
create temporary table person as
select gen_random_uuid() as id, n, 'person' || n || '@example.com' as email,
       (array['Jana', 'Maria', 'Anna', 'Peter', 'Thomas', 'Laura', 'David', 'Sara', 'Michael', 'Kim'])[1 + n % 10] || ' ' ||
       (array['Wolf', 'Stein', 'Berg', 'Falken', 'Rosen', 'Ash', 'Green', 'Hart', 'Lang', 'Wood', 'Black'])[1 + n % 11] ||
       (array['man', 'er', 'feld', 'ton', 'stein', 'ley', 'berg', 'son', 'bach', 'ford', 'hof', 'well', 'ing'])[1 + n % 13] as name
from generate_series((select count(*) + 1 from customer), :size) as n;

-- Five customers have the rare name, however many there are.
update person set name = 'Jana Maria Wolkenstein' where n in (1000, 3000, 5000, 7000, 9000);

insert into shop_user (id, email, generation, version) select id, email, 0, 0 from person;

insert into customer (id, user_id, email, name, search_name, search_text, version)
select id, id, email, name, ' ' || lower(name) || ' ', ' ' || lower(name) || ' person' || n || ' @ example . com ', 0
from person;

insert into shop_order (id, number, customer_id, recipient, search_recipient, status, currency, tax_rate, shipping_option,
                        shipping, payment_method, street, city, country, placed_at, version)
select id, nextval('order_number'), id, name, ' ' || lower(name) || ' ', 'PENDING', 'USD', 0, 'STANDARD',
       0, 'INVOICE', '1 Main Street', 'Springfield', 'USA', now() - interval '2 days' + n * interval '1 second', 0
from person;

insert into order_line (order_id, sku_key, line_number, sku, name, unit_price, quantity)
select id, 'P1000', 0, 'P1000', 'Product', 19.99, 1 from person;
