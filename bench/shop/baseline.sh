# Compares the shop with bench/baseline, which places an order without layers.
# shellcheck shell=bash disable=SC2034,SC2154

baseline_secret='a secret that only the benchmark ever uses'

base64_url() { base64 -w 0 | tr '+/' '-_' | tr -d '='; }

baseline_token_of() {
  local signed
  signed=$(printf '{"alg":"HS256"}' | base64_url).$(printf '{"sub":"%s","scope":"buy","exp":%d}' "$1" $((EPOCHSECONDS + 7200)) | base64_url)
  echo "$signed.$(printf %s "$signed" | openssl dgst -sha256 -hmac "$baseline_secret" -binary | base64_url)"
}

# It gets a database of its own on the same PostgreSQL, with the same products and as many buyers.
open_baseline() {
  fresh_database postgresql
  JWT_SECRET=$baseline_secret start_shop -Xmx256m -jar "$root/bench/baseline/target/baseline.jar"
  sql "insert into product select 'P' || n, 'Product ' || (n - 999), 19.99, true, 1000000000 from generate_series(1000, 1999) n"
  mkdir -p "$scratch/baseline"
  for id in $(sql "insert into customer select gen_random_uuid(), 'Buyer' from generate_series(1, 16) returning id"); do
    baseline_token_of "$id"
  done | tee "$scratch/baseline/admin" >"$scratch/baseline/buyers"
  acknowledged=0
  tokens=$scratch/baseline warm_up order
  sql 'vacuum analyze'
}

audit_baseline() {
  local orders units
  read -r orders units < <(sql "select (select count(*) from shop_order) || ' ' || sum(1000000000 - stock) from product")
  ((orders >= acknowledged && units == 3 * orders)) || fail "The baseline has $orders orders and $units units, for $acknowledged answers."
}

# Both are warm, and take seven turns of ten seconds each. The figure is the median of the ratios.
part_baseline() {
  local ours=() theirs=() ratios=() clean
  open_shop postgresql
  clean=$shop
  keep_shop_running
  open_baseline
  shop=$clean sign_in
  for _ in 1 2 3 4 5 6 7; do
    ours+=("$(shop=$clean load order $((2 * seconds / 3)) && echo "$rate")")
    tokens=$scratch/baseline load order $((2 * seconds / 3))
    theirs+=("$rate")
    ratios+=("$(awk "BEGIN { printf \"%.2f\", ${ours[-1]} / $rate }")")
  done
  echo "Orders a second, in turns: the shop ${ours[*]}, the baseline ${theirs[*]}, ratios ${ratios[*]}"
  judge 'times the rate of the baseline' "$(median "${ratios[@]}")" '>= 1.5'
  audit_baseline
  stop_shop
  stop_others
}
