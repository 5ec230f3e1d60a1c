-- Trigram indexes, as for products. Without the extension pg_trgm, a search finds the same rows, but
-- reads the whole table.
--
-- With fastupdate, new rows wait in a list that every search must read. That makes writing faster,
-- which matters for orders and not for customers.
do $$
declare
  trigrams text := (
    select extnamespace::regnamespace || '.gin_trgm_ops' from pg_extension where extname = 'pg_trgm');
begin
  if trigrams is not null then
    execute format(
      'create index customer_by_name on customer using gin (search_name %s) with (fastupdate = off)', trigrams);
    execute format(
      'create index customer_by_text on customer using gin (search_text %s) with (fastupdate = off)', trigrams);
    execute format('create index order_by_recipient on shop_order using gin (search_recipient %s)', trigrams);
  end if;
end $$;
