# Starts and stops what is measured. Everything lives in one scratch folder.
# shellcheck shell=bash disable=SC2034,SC2154

scratch=$(mktemp -d)
chmod 755 "$scratch"
password='a long benchmark phrase'
shop_pid=
shop_kind=
# Processes beside the measured shop: a second instance, a proxy, or load in the background.
other_pids=()
export PGHOST=127.0.0.1 PGPORT=${PGPORT:-54329} PGUSER=shop PGDATABASE=postgres
# Debian keeps the servers' programs off the PATH.
for folder in /usr/lib/postgresql/*/bin /usr/sbin; do PATH=$PATH:$folder; done

fail() {
  echo "$1" >&2
  exit 2
}

clean_up() {
  stop_shop
  stop_others
  [ ! -f "$scratch/pg/postmaster.pid" ] || unprivileged pg_ctl -D "$scratch/pg" -m immediate stop >/dev/null
  rm -rf "$scratch"
}
trap clean_up EXIT

# PostgreSQL refuses to run as root.
unprivileged() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u nobody -- env "PATH=$PATH" "$@"); else "$@"; fi
}

# With its default settings, so every commit waits for the disk.
start_postgres() {
  mkdir "$scratch/pg"
  [ "$(id -u)" != 0 ] || chown nobody "$scratch/pg"
  unprivileged initdb -D "$scratch/pg" -U shop -A trust -E UTF8 --no-locale >/dev/null
  unprivileged pg_ctl -D "$scratch/pg" -l "$scratch/pg/log" -o "-p $PGPORT -h $PGHOST -k ''" start >/dev/null ||
    fail "PostgreSQL did not start. If port $PGPORT is taken, set PGPORT."
  echo "PostgreSQL $(sql 'show server_version'), $(java -version 2>&1 | head -n 1), $(getconf _NPROCESSORS_ONLN) cores"
}

sql() { psql -qAtX -v ON_ERROR_STOP=1 -c "$1"; }

# The next shop gets an empty database: `postgresql` or `h2`.
fresh_database() {
  stop_shop
  local name=shop_$RANDOM$RANDOM
  export SHOP_DATA_DIR=$scratch/$name SPRING_DATASOURCE_URL='' SPRING_DATASOURCE_USERNAME=shop
  if [ "$1" = postgresql ]; then
    sql "create database $name"
    PGDATABASE=$name SPRING_DATASOURCE_URL=jdbc:postgresql://$PGHOST:$PGPORT/$name
  fi
}

# Takes the arguments of `java`, and returns when the shop is ready. The variables `java` and
# `listen_on` can choose another JVM and a fixed port.
start_shop() {
  # A new file, because an instance that still runs may write to the old one.
  rm -f "$scratch/shop.log" && touch "$scratch/shop.log"
  SERVER_PORT=${listen_on:-0} SHOP_ADMIN_PASSWORD=$password SHOP_DEMO_DATA=false SHOP_ORDER_HOLD=1d \
    "${java:-java}" -XX:+ExitOnOutOfMemoryError "$@" >>"$scratch/shop.log" 2>&1 &
  shop_pid=$!
  until port=$(grep -m 1 -oE 'localhost:[0-9]+' "$scratch/shop.log"); do
    kill -0 $shop_pid 2>/dev/null || fail "The shop did not start: $(cat "$scratch/shop.log")"
    sleep 0.05
  done
  shop=http://127.0.0.1:${port#*:}
  for _ in {1..200}; do
    ! curl -sf -o /dev/null "$shop/actuator/health/readiness" || return 0
    sleep 0.05
  done
  fail "The shop did not get ready."
}

stop_shop() {
  [ -z "$shop_pid" ] || { kill "$shop_pid" && wait "$shop_pid"; } || true
  shop_pid=
  shop_kind=
}

# Lets the shop run on beside the next one, until stop_others.
keep_shop_running() {
  other_pids+=("$shop_pid")
  shop_pid=
}

stop_others() {
  local pid
  for pid in "${other_pids[@]}"; do { kill "$pid" && wait "$pid"; } 2>/dev/null || true; done
  other_pids=()
}

# Forgets the process afterwards, because the system may give its id to another.
wait_for_other() {
  local index
  wait "$1" || true
  for index in "${!other_pids[@]}"; do
    [ "${other_pids[index]}" != "$1" ] || unset 'other_pids[index]'
  done
}

find_jdk_25() {
  for jdk_25 in ${JAVA_HOME_25_X64:+"$JAVA_HOME_25_X64"} /usr/lib/jvm/*25*; do
    [ ! -x "$jdk_25/bin/java" ] || return 0
  done
  fail "Install JDK 25, and set JAVA_HOME_25_X64 to its folder."
}

# Does what the Dockerfile does, once.
prepare_container() {
  [ ! -d "$scratch/app" ] || return 0
  PATH=$jdk_25/bin:$PATH "$root/config/prepare-start" "$jar" "$scratch/app" >/dev/null
}

# Starts the shop with the JVM and the arguments of the container. No container engine is used.
start_as_container() { java=$jdk_25/bin/java start_shop "$@" "@$scratch/app/arguments"; }

post() { curl -sS --fail-with-body -H 'Content-Type: application/json' -d "$2" "$shop$1"; }
token_of() { post /api/auth/login "{\"email\": \"$1\", \"password\": \"$password\"}" | jq -r .accessToken; }

# Imports so many products at this price, and prints the seconds that it took.
import_products() {
  seq "$1" | awk -v price="$2" 'BEGIN { print "sku,name,description,category,price,stock" } {
    printf "P%d,Product %d,\"A plain thing, well made, in the usual sizes and colours.\",Shelf %d,%s,1000000000\n",
      999 + $1, $1, $1 % 40, price }' >"$scratch/products.csv"
  curl -sS --fail -o /dev/null -w '%{time_total}' -H "Authorization: Bearer $(token_of admin@example.com)" \
    -H 'Content-Type: text/csv' --data-binary "@$scratch/products.csv" "$shop/api/catalog/import"
}

# 1,000 products and 16 buyers.
fill_shop() {
  import_products 1000 19.99 >/dev/null
  for n in {1..16}; do
    post /api/auth/register "{\"email\": \"$n@example.com\", \"password\": \"$password\", \"name\": \"Buyer\"}" >/dev/null
  done
  [ -z "$SPRING_DATASOURCE_URL" ] || psql -qX -v ON_ERROR_STOP=1 -f "$here/ids.sql"
  acknowledged=0
  sign_in
}

# shellcheck disable=SC2086 # The options are several words.
start_jar() { start_shop -Xmx256m ${SHOP_JAVA_OPTIONS:-} -jar "$jar"; }

# A warm shop with a heap of 256 MB. Parts that follow each other share it.
open_shop() {
  if [ "$shop_kind" = "$1" ]; then
    sign_in
    return
  fi
  fresh_database "$1"
  start_jar
  fill_shop
  shop_kind=$1
  if [ "$1" = postgresql ]; then
    warm_up order
    sql 'vacuum analyze'
  fi
}

# The tokens last 15 minutes.
sign_in() {
  for n in {1..16}; do token_of "$n@example.com"; done >"$scratch/buyers"
  token_of admin@example.com >"$scratch/admin"
}
