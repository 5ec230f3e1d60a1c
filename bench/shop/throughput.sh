# How many requests a warm shop serves, and where its time goes.
# shellcheck shell=bash disable=SC2034,SC2154

part_orders() {
  open_shop postgresql
  orders_against_sql order 333 'Three-line order' 0.5
  orders_against_sql hot-order 1 'The same, all sharing one product' 0.35
  audit
}

# The baseline runs before and after, because the tables grow meanwhile. The better one counts.
# It leaves the shop's rate in `ours`.
orders_against_sql() {
  local before
  load_sql "$2"
  show "$3, pgbench"
  before=$rate
  load "$1" "$seconds"
  show "$3"
  ours=$rate
  load_sql "$2"
  show "$3, pgbench"
  judge 'share of pgbench' "$ours / $((before > rate ? before : rate))" ">= $4"
}

# A second instance on the same database has the pricing rules on. The two take turns, so that a
# slow minute of the machine affects both.
part_legacy_prices() {
  local plain=() with_rules=() first first_pid second
  open_shop postgresql
  sql 'update customer set earlier_orders = 10'
  first=$shop first_pid=$shop_pid
  other_pids+=("$shop_pid")
  SPRING_PROFILES_ACTIVE=legacy-prices start_jar
  second=$shop
  warm_up order
  for _ in 1 2 3 4 5; do
    shop=$first load order $((seconds / 3))
    plain+=("$rate")
    shop=$second load order $((seconds / 3))
    with_rules+=("$rate")
  done
  echo "Orders a second, in turns: without pricing rules ${plain[*]}, with legacy-prices ${with_rules[*]}"
  judge 'share of the rate without' "$(median "${with_rules[@]}") / $(median "${plain[@]}")" '>= 0.85'
  stop_shop
  shop=$first shop_pid=$first_pid shop_kind=postgresql other_pids=()
  audit
}

# A purchase counts when its mail is written. If the jobs fall behind, the backlog shows it.
part_purchase() {
  local before sent waiting
  open_shop postgresql
  warm_up purchase
  wait_for_jobs
  before=$(mails)
  load purchase $((2 * seconds))
  waiting=$(backlog)
  sent=$((($(mails) - before) / (2 * seconds)))
  rate=$sent show 'Purchase: place, confirm by card, mail sent'
  judge "backlog of $waiting jobs, in seconds of work" "$waiting / $sent" '<= 1'
  wait_for_jobs
  audit
}

# Where the shop's Java code spends its time while it takes orders, by JDK Flight Recorder.
part_profile() {
  open_shop postgresql
  jcmd "$shop_pid" JFR.start name=orders settings=profile >/dev/null
  load order $((4 * seconds))
  jcmd "$shop_pid" JFR.stop name=orders "filename=$scratch/orders.jfr" >/dev/null
  jfr print --events jdk.ExecutionSample --stack-depth 64 "$scratch/orders.jfr" | awk -f "$here/profile.awk" | sort -rn
}

part_prices() {
  open_shop postgresql
  local before ours
  warm_up liveness
  warm_up price
  load liveness "$seconds"
  show 'Liveness probe'
  before=$rate
  load price "$seconds"
  show 'Price lookup'
  ours=$rate
  load liveness "$seconds"
  show 'Liveness probe'
  judge 'share of the better probe' "$ours / $((before > rate ? before : rate))" '>= 0.5'
}
