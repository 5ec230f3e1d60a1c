package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.pricing.LandedCost;
import dev.cleanshop.usecases.pricing.LandedCost.TooSlow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Measures how long the learner's code waits. A busy machine can only make a wait longer. So one
 * wait that is too short is a mistake, and one wait that is short enough proves the limit.
 */
class PatienceChecks {
  private static final Sku MOUSE = new Sku("MOUSE");
  private static final Duration BRIEF = Duration.ofMillis(80);
  private static final Duration PATIENCE = Duration.ofMillis(300);
  private static final Duration SLOW = Duration.ofMillis(200);
  private static final int ATTEMPTS = 12;

  private final List<CompletableFuture<Result<Money>>> lookups = new CopyOnWriteArrayList<>();

  @Check(step = 4, rule = "Each call waits for the whole patience, and then has one TooSlow.")
  void eachCallHasItsOwnTime() {
    var cost = new LandedCost(this::silence, this::silence, BRIEF);

    for (String call : List.of("first", "second")) {
      long start = System.nanoTime();
      assertThat(Waiting.resultOf(() -> cost.of(MOUSE), "It is still waiting."))
          .as("The %s call, with two silent partners", call)
          .failedWith(TooSlow.class);
      assertWaited(since(start), BRIEF);
    }
    assertThat(lookups.size()).as("The number of lookups in two calls").isLessThanOrEqualTo(4);
  }

  @Check(
      step = 4,
      rule =
          "Only the end of the patience gives TooSlow. A lookup's own TimeoutException is thrown.",
      guard = true)
  void aLookupsOwnTimeoutIsAnException() {
    var timeout = new TimeoutException("A timeout inside the partner's adapter.");
    Result<Money> answer = success(Money.of("1.00"));
    Duration ample = Duration.ofMinutes(1);

    for (LandedCost cost :
        List.of(
            new LandedCost(sku -> failedFuture(timeout), sku -> completedFuture(answer), ample),
            new LandedCost(sku -> completedFuture(answer), sku -> failedFuture(timeout), ample))) {
      Throwable thrown = catchThrowable(() -> cost.of(MOUSE));

      assertThat(Stream.iterate(thrown, Objects::nonNull, Throwable::getCause))
          .withFailMessage(
              "A lookup ended with its own TimeoutException before the patience was over, and LandedCost.of did not pass that exception on.")
          .contains(timeout);
    }
  }

  @Check(step = 4, rule = "Both lookups share one limit. A slow partner does not make it longer.")
  void oneLimitCoversBoth() throws InterruptedException {
    assertOneLimit("wholesaler", slow -> new LandedCost(sku -> slow, this::silence, PATIENCE));
    assertOneLimit("carrier", slow -> new LandedCost(this::silence, sku -> slow, PATIENCE));
  }

  @Check(step = 4, rule = "An interrupt is not a slow partner, and the thread keeps its flag.")
  void anInterruptIsNotHidden() {
    var cost = new LandedCost(this::silence, this::silence, BRIEF);

    boolean stillInterrupted =
        Waiting.resultOf(
            () -> {
              long start = System.nanoTime();
              Thread.currentThread().interrupt();
              // Code that waits with join does not notice an interrupt, and returns at the limit.
              if (catchThrowable(() -> cost.of(MOUSE)) == null) assertWaited(since(start), BRIEF);
              return Thread.interrupted();
            },
            "It is still waiting.");

    assertThat(stillInterrupted)
        .withFailMessage("The thread was interrupted, and LandedCost.of cleared its flag.")
        .isTrue();
    lookups.forEach(lookup -> Waiting.assertCancelled(lookup, "After the interrupt, a lookup"));
  }

  /** Code that starts a second limit after the slow answer needs at least SLOW plus PATIENCE. */
  private static void assertOneLimit(
      String slowPartner, Function<CompletionStage<Result<Money>>, LandedCost> costWith)
      throws InterruptedException {
    var waits = new ArrayList<Long>();
    while (waits.size() < ATTEMPTS) {
      var slow = new CompletableFuture<Result<Money>>();
      LandedCost cost = costWith.apply(slow);
      long start = System.nanoTime();
      Supplier<Result<Money>> answer = Waiting.start(() -> cost.of(MOUSE), "It is still waiting.");
      Thread.sleep(SLOW.toMillis());
      slow.complete(success(Money.of("1.00")));
      boolean answeredInTime = since(start).compareTo(PATIENCE) < 0;

      assertThat(answer.get()).failedWith(TooSlow.class);
      Duration waited = since(start);
      assertWaited(waited, PATIENCE);
      if (answeredInTime && waited.compareTo(SLOW.plus(PATIENCE)) < 0) return;
      waits.add(waited.toMillis());
    }
    throw new AssertionError(
        "The %s answered after %s ms, and the other partner never did. With a patience of %s ms, LandedCost.of waited %s ms."
            .formatted(slowPartner, SLOW.toMillis(), PATIENCE.toMillis(), Collections.min(waits)));
  }

  /** Code that counts in whole milliseconds may end a little early. */
  private static void assertWaited(Duration waited, Duration patience) {
    assertThat(waited)
        .withFailMessage(
            "LandedCost.of returned after %s ms, but its patience is %s ms.",
            waited.toMillis(), patience.toMillis())
        .isGreaterThan(patience.minusMillis(10));
  }

  private CompletionStage<Result<Money>> silence(Sku sku) {
    var lookup = new CompletableFuture<Result<Money>>();
    lookups.add(lookup);
    return lookup;
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
