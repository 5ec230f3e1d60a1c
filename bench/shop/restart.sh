# A rolling restart: two instances behind HAProxy are restarted, one after the other, under load.
# shellcheck shell=bash disable=SC2034,SC2154

part_restart() {
  local -A pid_of port_of
  local name load_pid sent_before proxy_port=${PROXY_PORT:-54380}
  fresh_database postgresql
  prepare_container
  for name in a b; do start_instance $name; done
  fill_shop
  start_proxy
  wait_for_jobs
  sent_before=$(mails)

  wrk -t 2 -c 4 -d 10m --timeout 30 -s "$here/requests.lua" "http://127.0.0.1:$proxy_port" \
    -- purchase "$scratch" >"$scratch/load" &
  load_pid=$!
  other_pids+=("$load_pid")
  sleep 10
  for name in a b; do restart_instance $name; done
  kill -INT $load_pid && wait_for_other $load_pid

  # This ends the run if even one request has failed.
  read_figures purchase "$(tail -n 1 "$scratch/load")"
  echo "Rolling restart: none of $count requests failed."
  sleep 2
  wait_for_jobs
  audit
  judge 'confirmed orders without a mail' "$(sql 'select count(confirmed_at) from shop_order') - $(mails) + $sent_before" '== 0'
  stop_others
}

start_instance() {
  listen_on=${port_of[$1]:-0} start_as_container -Xmx256m
  pid_of[$1]=$shop_pid port_of[$1]=${shop##*:}
  keep_shop_running
}

# The steps of Kubernetes: send no new requests, wait as the preStop hook does, send SIGTERM, start
# the new process, and send requests when it is ready.
restart_instance() {
  local served
  tell_proxy "set server shops/$1 state maint" >/dev/null
  sleep 5
  kill "${pid_of[$1]}"
  wait_for_other "${pid_of[$1]}"
  start_instance "$1"
  served=$(served_by "$1")
  tell_proxy "set server shops/$1 state ready" >/dev/null
  sleep 10
  judge "requests served by the new instance $1" "$(served_by "$1") - $served" '> 0'
}

# The proxy never repeats a request, so it cannot hide a failure.
start_proxy() {
  cat >"$scratch/haproxy.cfg" <<END
global
  maxconn 100
  stats socket ipv4@127.0.0.1:$((proxy_port + 1)) level admin
listen shops
  bind 127.0.0.1:$proxy_port
  mode http
  balance roundrobin
  retries 0
  timeout connect 5s
  timeout client 30s
  timeout server 30s
  option httpchk GET /actuator/health/readiness
  server a 127.0.0.1:${port_of[a]} check inter 5s
  server b 127.0.0.1:${port_of[b]} check inter 5s
END
  haproxy -db -f "$scratch/haproxy.cfg" >"$scratch/haproxy.log" 2>&1 &
  other_pids+=($!)
  curl -sf -o /dev/null --retry 5 --retry-connrefused "http://127.0.0.1:$proxy_port/actuator/health/readiness" ||
    fail "HAProxy did not start. If port $proxy_port or the next one is taken, set PROXY_PORT."
}

tell_proxy() { { echo "$1" >&3 && cat <&3; } 3<>"/dev/tcp/127.0.0.1/$((proxy_port + 1))"; }

# Column 41 of HAProxy's statistics counts the answers with a 2xx status.
served_by() { tell_proxy 'show stat' | awk -F , -v name="$1" '$2 == name { print $41 }'; }
