# What happens as orders, products and the H2 file grow.
# shellcheck shell=bash disable=SC2034,SC2154

# compare_sizes "kind of request" "the function that chooses a size" "the highest ratio allowed"
# The two sizes take turns, so that a slow minute of the machine affects both.
compare_sizes() {
  local smaller=() larger=()
  for _ in 1 2 3 4 5; do
    "$2" smaller
    load "$1" $((seconds / 3))
    smaller+=("$p50")
    "$2" larger
    load "$1" $((seconds / 3))
    larger+=("$p50")
  done
  echo "$1, p50 in ms, in turns: the smaller size ${smaller[*]}, the larger size ${larger[*]}"
  judge 'the larger against the smaller' "$(median "${larger[@]}") / $(median "${smaller[@]}")" "<= $3"
}

# The shop has two sets of order tables, with 100,000 and 1,000,000 orders.
part_scale() {
  local kind
  open_shop postgresql
  # Back to no orders, on a shop that stays warm.
  sql 'truncate shop_order, order_line, idempotency_key, job, sandbox_payment; update product set stock = 1000000000'
  acknowledged=0
  store_orders 100000 smaller
  psql -qX -v ON_ERROR_STOP=1 -f "$here/copy-orders.sql"
  store_orders 1000000 larger
  cp "$scratch"/larger/* "$scratch"
  for kind in list to-ship by-number by-email get order; do
    sign_in
    warm_up $kind
    compare_sizes $kind use_orders 1.3
  done
  # The audit also needs the orders that were placed in the smaller tables.
  sql 'insert into shop_order select * from smaller.shop_order on conflict do nothing;
       insert into order_line select * from smaller.order_line on conflict do nothing'
  audit
  stop_shop
}

# Adds orders until there are so many, and saves some ids and numbers for requests.lua.
store_orders() {
  psql -qX -v ON_ERROR_STOP=1 -v "size=$1" -f "$here/history.sql"
  mkdir "$scratch/$2"
  sql 'select id from shop_order order by random() limit 20000' >"$scratch/$2/orders"
  sql 'select number from shop_order order by random() limit 20000' >"$scratch/$2/numbers"
}

# Switches from the other set of order tables to this one: `smaller` or `larger`.
use_orders() {
  use_tables "$1"
  cp "$scratch/$1"/* "$scratch"
}

use_tables() {
  # PostgreSQL looks for a table first in the schema that has the user's name. With that name,
  # the smaller tables hide the larger ones from the shop.
  case $1 in
    smaller) sql "alter schema smaller rename to $PGUSER" ;;
    larger) sql "alter schema $PGUSER rename to smaller" ;;
  esac
}

# The shop has two sets of tables, with 10,000 and 100,000 customers. Each customer has one order.
part_people() {
  local kind
  fresh_database postgresql
  start_jar
  fill_shop
  psql -qX -v ON_ERROR_STOP=1 -v size=10000 -f "$here/people.sql" -f "$here/copy-orders.sql"
  sql 'create table smaller.customer (like customer including all); insert into smaller.customer select * from customer'
  psql -qX -v ON_ERROR_STOP=1 -v size=100000 -f "$here/people.sql"
  sql 'vacuum analyze'
  for kind in customers orders; do
    sign_in
    warm_up $kind-by-name
    compare_sizes $kind-by-name use_people 1.5
  done
  stop_shop
}

# A search that finds nobody would be fast too, so this also checks what the shop finds.
use_people() {
  local -A customers=([smaller]=10000 [larger]=100000)
  use_tables "$1"
  [ "$(get_as_admin /api/customers | jq .totalItems)" = "${customers[$1]}" ] || fail "The shop does not read the $1 tables."
  [ "$(get_as_admin "/api/$kind?q=Wolkenstein+Jana" | jq '.items | length')" = 5 ] || fail "The search does not find five $kind."
}

get_as_admin() { curl -sS --fail -H "Authorization: Bearer $(cat "$scratch/admin")" "$shop$1"; }

# Two instances, each with its own database, have 10,000 and 100,000 products.
part_search() {
  local kind
  local -A address_of
  open_catalogue 10000
  address_of[smaller]=$shop
  open_catalogue 100000
  address_of[larger]=$shop
  for kind in rare-word front-page; do compare_sizes $kind use_catalogue 1.5; done
  stop_others
}

use_catalogue() { shop=${address_of[$1]}; }

# Starts a warm shop with so many products. Five more have the rare word, however large the catalogue is.
open_catalogue() {
  fresh_database postgresql
  start_jar
  fill_shop
  import_products "$1" 19.99 >/dev/null
  for n in {1..5}; do
    curl -sS --fail -o /dev/null -H "Authorization: Bearer $(cat "$scratch/admin")" -H 'Content-Type: application/json' \
      -d "{\"sku\": \"Z$n\", \"name\": \"Wooden zebra\", \"price\": 5, \"stock\": 1}" "$shop/api/products"
  done
  sql 'vacuum analyze'
  warm_up rare-word
  warm_up front-page
  keep_shop_running
}

part_import() {
  local -A took
  local rows
  for rows in 10000 100000; do
    fresh_database postgresql
    start_shop -Xmx512m -jar "$jar"
    import_products 10000 1.00 >/dev/null
    sql 'delete from product'
    sql 'vacuum product'
    took[$rows]=$(import_products $rows 19.99)
    printf 'Import of %d new rows: %.1f s\n' $rows "${took[$rows]}"
  done
  judge 'seconds for 100000' "${took[100000]}" '< 30'
  judge 'against 10000' "${took[100000]} / ${took[10000]}" '<= 12'
  judge 'seconds to change all 100000' "$(import_products 100000 24.99)" '< 30'
}

part_h2() {
  local sizes
  open_shop h2
  # Stock changes add no rows, so whatever the file gains under them is waste.
  # The waste follows the rate of writes, which rises for two minutes: the third size comes after that.
  watch_h2 restock $((3 * seconds)) 'Stock change on H2'
  judge 'the last size against the third' "${sizes[7]} / ${sizes[2]}" '<= 1.5'
  judge 'the largest, in MB' "$(printf '%s\n' "${sizes[@]}" | sort -n | tail -n 1)" '< 50'
  watch_h2 order "$seconds" 'Three-line order on H2'
  stop_shop
  echo "  After $acknowledged orders and a clean stop: $(h2_size) MB"
}

watch_h2() {
  sizes=()
  for _ in {1..8}; do
    load "$1" "$2"
    sizes+=("$(h2_size)")
  done
  show "$3"
  echo "  The file in MB, every $2 s of that: ${sizes[*]}"
}

h2_size() { echo $(($(wc -c <"$SHOP_DATA_DIR/shop.mv.db") / 1000000)); }
