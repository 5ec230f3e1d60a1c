package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.success;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.pricing.LandedCost;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A shared pool stops growing after some calls. Pools that are made for each call never do. */
class ThreadChecks {
  private static final int CALLS_TO_FILL_A_POOL = 200;
  private static final int CALLS = 40;
  private static final int TOLERATED_THREADS = CALLS / 2;
  private static final Duration TIME_TO_END = Duration.ofSeconds(5);

  @Check(step = 4, rule = "Calls do not leave more and more threads behind.", guard = true)
  void leaksNoThreads() throws InterruptedException {
    Result<Money> amount = success(Money.of("1.00"));
    var cost =
        new LandedCost(
            sku -> completedFuture(amount), sku -> completedFuture(amount), Duration.ofSeconds(1));
    call(cost, CALLS_TO_FILL_A_POOL);
    Set<Thread> before = Thread.getAllStackTraces().keySet();

    call(cost, CALLS);

    long deadline = System.nanoTime() + TIME_TO_END.toNanos();
    while (threadsBeyond(before) > TOLERATED_THREADS && System.nanoTime() - deadline < 0) {
      Thread.sleep(50);
    }
    long left = threadsBeyond(before);
    assertThat(left)
        .withFailMessage(
            "%s calls of LandedCost.of left %s new threads behind. If a call makes an executor or a timer, it must also shut it down.",
            CALLS, left)
        .isLessThanOrEqualTo(TOLERATED_THREADS);
  }

  @Check(step = 4, rule = "Calls do not leave more and more data behind.", guard = true)
  void keepsNoLookups() throws IllegalAccessException {
    Result<Money> amount = success(Money.of("1.00"));
    var cost =
        new LandedCost(
            sku -> completedFuture(amount), sku -> completedFuture(amount), Duration.ofSeconds(1));

    call(cost, CALLS);

    for (Field field : LandedCost.class.getDeclaredFields()) {
      field.setAccessible(true);
      Object value = field.get(cost);
      if (value instanceof Map<?, ?> map) value = map.keySet();
      if (value instanceof Collection<?> entries) {
        assertThat(entries.size())
            .withFailMessage(
                "The field %s grows with each call, so memory runs out in the end.",
                field.getName())
            .isLessThan(CALLS);
      }
    }
  }

  private static void call(LandedCost cost, int times) {
    IntStream.range(0, times).mapToObj(n -> new Sku("SKU-" + n)).forEach(cost::of);
  }

  private static long threadsBeyond(Set<Thread> known) {
    return Thread.getAllStackTraces().keySet().stream().filter(it -> !known.contains(it)).count();
  }
}
