# How soon the shop is ready, and how fast it is just after that.
# shellcheck shell=bash disable=SC2034,SC2154

first_release=3aefb98366a96289366b323b17baf672100b0e06

part_first() {
  fresh_database postgresql
  prepare_container
  start_as_container -Xmx256m
  fill_shop
  # With the container's options, the JVM leaves many methods to C1 until they have run 65,536
  # times. Until then, the rate is not steady, even if the compiler is idle.
  while ((acknowledged < 70000)); do load order 5; done
  warm_up order
  sql 'vacuum analyze'
  orders_against_sql order 333 'Steady orders, as in the container' 0.5
  echo "  The process holds $(($(ps -o rss= -p "$shop_pid") / 1024)) MB of memory."
  compare_with_new_instances
  audit
}

# A new instance and the warm one take turns, so that a slow minute of the machine affects both.
compare_with_new_instances() {
  local first=() steady=() warm_shop=$shop
  keep_shop_running
  for _ in 1 2 3 4 5; do
    # The warm instance gives out the tokens, so an order is the first request to the new one.
    shop=$warm_shop sign_in
    start_as_container -Xmx256m
    load order 30
    first+=("$rate")
    stop_shop
    shop=$warm_shop load order "$seconds"
    steady+=("$rate")
  done
  echo "Orders a second, in turns: the first 30 s of a new instance ${first[*]}, the warm instance ${steady[*]}"
  judge 'the first 30 s against the steady rate' "$(median "${first[@]}") / $(median "${steady[@]}")" '>= 0.6'
  stop_others
}

# The three kinds of start take turns. The first start of each jar creates its tables, and is not counted.
part_start() {
  local released=() plain=() container=() released_jar released_database
  fresh_database postgresql
  prepare_container
  released_jar=${RELEASED_JAR:-$(build_first_release)}
  released_database=$SPRING_DATASOURCE_URL
  time_start start_shop -jar "$released_jar"
  fresh_database postgresql
  time_start start_as_container
  for _ in 1 2 3 4 5; do
    SPRING_DATASOURCE_URL=$released_database time_start start_shop -jar "$released_jar"
    released+=("$took_ms")
    time_start start_shop -jar "$jar"
    plain+=("$took_ms")
    time_start start_as_container
    container+=("$took_ms")
  done
  echo "Start to ready, in ms: the first release ${released[*]}, the plain jar ${plain[*]}, as in the container ${container[*]}"
  judge 'seconds for the plain jar' "$(median "${plain[@]}") / 1000" '< 12'
  judge 'that against the first release' "$(median "${plain[@]}") / $(median "${released[@]}")" '<= 1'
  judge "the container against the plain jar" "$(median "${container[@]}") / $(median "${plain[@]}")" '<= 0.45'
}

# Prints the path of its jar.
build_first_release() {
  mkdir "$scratch/release"
  git -C "$root" archive $first_release | tar --extract --directory "$scratch/release" ||
    fail "This clone does not have the first release. Set RELEASED_JAR to its shop.jar."
  mvn --quiet --file "$scratch/release/pom.xml" package -DskipTests -pl shop-web -am >&2 ||
    fail "The first release could not be built."
  echo "$scratch/release/shop-web/target/shop.jar"
}

time_start() {
  local began=${EPOCHREALTIME/./}
  "$@"
  took_ms=$(((${EPOCHREALTIME/./} - began) / 1000))
  stop_shop
}
