-- The loyalty discount counts a customer's confirmed orders. Without this partial index, the count
-- also reads every order that the customer has left unpaid or has cancelled.
create index order_confirmed_by_customer on shop_order (customer_id)
where confirmed_at is not null and cancelled_at is null;
