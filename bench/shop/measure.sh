# Puts on load with 16 clients, and holds figures against their targets.
# shellcheck shell=bash disable=SC2034,SC2154

missed=0

# Runs one kind of request from requests.lua for so many seconds, and sets rate, p50 and p99.
# A third argument is another number of clients. The variable `tokens` can name another folder with tokens.
load() {
  read_figures "$1" "$(wrk -t 2 -c "${3:-16}" -d "$2" --timeout 30 -s "$here/requests.lua" "$shop" -- "$1" "${tokens:-$scratch}" | tail -n 1)"
}

# Reads the last line that requests.lua prints.
read_figures() {
  local errors placed
  read -r count errors rate p50 p99 placed <<<"$2"
  [ "$errors" = 0 ] || fail "$errors of $count requests for '$1' failed: $(grep -E 'WARN|ERROR' "$scratch/shop.log" | tail -n 3)"
  [[ $1 != *order ]] || placed=$count
  acknowledged=$((acknowledged + placed))
}

# Sends one kind of request until the JIT compiler works less than a twentieth of the time.
# Two clients leave it a share of the cores. Sixteen then take the paths that only a crowd takes.
warm_up() {
  local clients before deadline=$((SECONDS + longest_warm_up))
  for clients in 2 16; do
    while ((SECONDS < deadline)); do
      before=$(compiler_ms)
      load "$1" 5 $clients
      (($(compiler_ms) - before >= 250)) || continue 2
    done
  done
  ((SECONDS < deadline)) || echo "  The compiler was still busy with '$1' after $longest_warm_up s."
}

compiler_ms() { jstat -compiler "$shop_pid" | awk 'NR == 2 { printf "%d", $4 * 1000 }'; }

# The same as `load`, for the bare SQL of an order. Its first line is one of so many products.
load_sql() {
  rm -f "$scratch"/pgbench.*
  rate=$(pgbench -n -M prepared -c 16 -j 2 -T "$seconds" -D "choices=$1" -f "$here/order.sql" \
    -D "customer=$(sql 'select id from customer limit 1')" -l --log-prefix "$scratch/pgbench" |
    awk '/^tps/ { printf "%d", $3 }')
  read -r p50 p99 < <(cut -d ' ' -f 3 "$scratch"/pgbench.* | sort -n |
    awk '{ at[NR] = $1 / 1000 } END { printf "%.2f %.2f\n", at[int(NR * .5)], at[int(NR * .99)] }')
}

show() { printf '%-44s %7d/s   p50 %7.2f ms   p99 %7.2f ms\n' "$1" "$rate" "$p50" "$p99"; }

# judge "what" "an arithmetic expression" "a comparison, such as >= 0.35"
judge() {
  local verdict=met
  awk "BEGIN { exit !(($2) $3) }" || { verdict=MISSED && missed=1; }
  printf '  %-42s %9.2f   target %s, %s\n' "$1" "$(awk "BEGIN { print $2 }")" "$3" $verdict
}

median() { printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"; }

backlog() { sql 'select count(*) from job where execution_time <= now()'; }
mails() { find "$SHOP_DATA_DIR/mail" -name '*.eml' | wc -l; }

wait_for_jobs() {
  local deadline=$((SECONDS + 120))
  until [ "$(backlog)" = 0 ]; do
    ((SECONDS < deadline)) || fail "$(backlog) jobs are still due after two minutes."
    sleep 0.5
  done
}

# Stock plus ordered units is what was put in, and each acknowledged order is there, whole, with its job.
audit() {
  local faults
  faults=$(psql -qAtX -v ON_ERROR_STOP=1 -v "acknowledged=$acknowledged" -f "$here/audit.sql")
  [ -z "$faults" ] || fail "The books do not balance: $faults"
  echo "  The books balance, with $acknowledged acknowledged orders."
}
