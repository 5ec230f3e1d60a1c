package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.completedStage;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.pricing.LandedCost;
import dev.cleanshop.usecases.pricing.LandedCost.TooSlow;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;

class LandedCostChecks {
  private static final Sku MOUSE = new Sku("MOUSE");
  private static final Result<Money> PRICE = success(Money.of("12.00"));
  private static final Result<Money> FREIGHT = success(Money.of("0.50"));
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Duration BRIEF = Duration.ofMillis(50);

  @Check(step = 3, rule = "The cost is the price plus the freight.", guard = true)
  void addsBoth() {
    assertCosts("12.00", "0.50", "12.50");
    assertCosts("0.10", "0.20", "0.30");
    assertCosts("7.00", "0", "7.00");
    assertCosts("0", "3.00", "3.00");
    assertCosts("1.0005", "2.0101", "3.0106");
  }

  @Check(step = 3, rule = "Both partners are asked before either is waited for.")
  void asksBothAtOnce() {
    var wholesalerAsked = new CompletableFuture<Void>();
    var carrierAsked = new CompletableFuture<Void>();
    var cost =
        new LandedCost(
            sku -> {
              wholesalerAsked.complete(null);
              return carrierAsked.thenApply(asked -> PRICE);
            },
            sku -> {
              carrierAsked.complete(null);
              return wholesalerAsked.thenApply(asked -> FREIGHT);
            },
            AMPLE);

    assertThat(answerOf(cost, "One partner was waited for, and the other was not yet asked."))
        .succeeded();
  }

  @Check(step = 3, rule = "If both partners refuse, the failure has both reasons.")
  void keepsBothFaults() {
    var cost =
        new LandedCost(
            sku -> refusal("wholesaler.sold_out"), sku -> refusal("carrier.too_heavy"), AMPLE);

    assertThat(cost.of(MOUSE)).failedWith("wholesaler.sold_out", "carrier.too_heavy");
  }

  @Check(step = 3, rule = "Two refusals stay two faults, even if they are equal.")
  void keepsEqualFaults() {
    var cost = new LandedCost(sku -> refusal("unknown_sku"), sku -> refusal("unknown_sku"), AMPLE);

    assertThat(cost.of(MOUSE).faults())
        .as("The faults, after both partners gave the same reason")
        .containsExactly(fault("unknown_sku"), fault("unknown_sku"));
  }

  @Check(step = 4, rule = "Whichever partner stays silent, the answer is TooSlow.")
  void givesUp() {
    var withSilentWholesaler =
        new LandedCost(sku -> new CompletableFuture<>(), sku -> completedFuture(FREIGHT), BRIEF);
    var withSilentCarrier =
        new LandedCost(sku -> completedFuture(PRICE), sku -> new CompletableFuture<>(), BRIEF);

    assertThat(answerOf(withSilentWholesaler, "It is still waiting for the wholesaler."))
        .failedWith(TooSlow.class);
    assertThat(answerOf(withSilentCarrier, "It is still waiting for the carrier."))
        .failedWith(TooSlow.class);
  }

  @Check(step = 4, rule = "A lookup that nobody waits for any more is cancelled.")
  void cancelsWhatIsUnderWay() {
    var price = new CompletableFuture<Result<Money>>();
    var freight = new CompletableFuture<Result<Money>>();

    answerOf(
        new LandedCost(sku -> price, sku -> completedFuture(FREIGHT), BRIEF),
        "It is still waiting for the wholesaler.");
    answerOf(
        new LandedCost(sku -> completedFuture(PRICE), sku -> freight, BRIEF),
        "It is still waiting for the carrier.");

    Waiting.assertCancelled(price, "The wholesaler's lookup");
    Waiting.assertCancelled(freight, "The carrier's lookup");
  }

  @Check(step = 3, rule = "If one partner refuses, its fault is returned as it is.")
  void keepsOneFault() {
    var cost =
        new LandedCost(sku -> completedFuture(PRICE), sku -> refusal("carrier.too_heavy"), AMPLE);
    var mirrored =
        new LandedCost(
            sku -> refusal("wholesaler.sold_out"), sku -> completedFuture(FREIGHT), AMPLE);

    assertThat(cost.of(MOUSE).faults())
        .as("The faults")
        .containsExactly(fault("carrier.too_heavy"));
    assertThat(mirrored.of(MOUSE).faults())
        .as("The faults")
        .containsExactly(fault("wholesaler.sold_out"));
  }

  @Check(step = 3, rule = "After one refusal, the other partner's answer is still waited for.")
  void waitsForTheSecondRefusal() {
    var lateCarrier =
        new LandedCost(
            sku -> refusal("wholesaler.sold_out"),
            sku -> late(refusal("carrier.too_heavy")),
            AMPLE);
    var lateWholesaler =
        new LandedCost(
            sku -> late(refusal("wholesaler.sold_out")),
            sku -> refusal("carrier.too_heavy"),
            AMPLE);

    assertThat(lateCarrier.of(MOUSE)).failedWith("wholesaler.sold_out", "carrier.too_heavy");
    assertThat(lateWholesaler.of(MOUSE)).failedWith("wholesaler.sold_out", "carrier.too_heavy");
  }

  @Check(step = 3, rule = "Each call asks each partner once, about its own product.", guard = true)
  void asksOnceForEachCall() {
    var asked = new CopyOnWriteArrayList<String>();
    var cost =
        new LandedCost(
            sku -> {
              asked.add("price of " + sku);
              return completedFuture(PRICE);
            },
            sku -> {
              asked.add("freight for " + sku);
              return completedFuture(FREIGHT);
            },
            AMPLE);

    for (String sku : List.of("MUG", "PEN", "MUG")) {
      asked.clear();
      assertThat(cost.of(new Sku(sku))).succeededWith(Money.of("12.50"));
      assertThat(asked)
          .as("The lookups")
          .containsExactlyInAnyOrder("price of " + sku, "freight for " + sku);
    }
  }

  @Check(
      step = 3,
      rule = "An exception in a lookup stays an exception. It is no fault.",
      guard = true)
  void hidesNoException() {
    var bug = new IllegalStateException("A bug in the partner's adapter.");
    Supplier<CompletionStage<Result<Money>>> throwing =
        () -> {
          throw bug;
        };

    for (LandedCost cost :
        List.of(
            new LandedCost(sku -> failedFuture(bug), sku -> completedFuture(FREIGHT), AMPLE),
            new LandedCost(sku -> completedFuture(PRICE), sku -> late(failedFuture(bug)), AMPLE),
            new LandedCost(sku -> throwing.get(), sku -> completedFuture(FREIGHT), AMPLE),
            new LandedCost(sku -> completedFuture(PRICE), sku -> throwing.get(), AMPLE))) {
      Throwable thrown = catchThrowable(() -> cost.of(MOUSE));

      assertThat(Stream.iterate(thrown, Objects::nonNull, Throwable::getCause))
          .withFailMessage(
              "A lookup threw, and LandedCost.of threw neither that exception nor one that has it as its cause.")
          .contains(bug);
    }
  }

  @Check(step = 4, rule = "If both partners stay silent, both lookups are cancelled.")
  void cancelsBoth() {
    var price = new CompletableFuture<Result<Money>>();
    var freight = new CompletableFuture<Result<Money>>();

    answerOf(new LandedCost(sku -> price, sku -> freight, BRIEF), "It is still waiting.");

    Waiting.assertCancelled(price, "The wholesaler's lookup");
    Waiting.assertCancelled(freight, "The carrier's lookup");
  }

  @Check(
      step = 4,
      rule = "A partner that is slow, but within the limit, is waited for.",
      guard = true)
  void waitsAsLongAsItMay() throws InterruptedException, ExecutionException {
    var slow = new CompletableFuture<Result<Money>>();
    var cost = new LandedCost(sku -> slow, sku -> completedFuture(FREIGHT), AMPLE);
    var answer = new FutureTask<>(() -> cost.of(MOUSE));
    var caller = new Thread(answer);
    caller.start();

    // The delay starts only when the caller waits. On a busy machine, it could be over before that.
    await().until(() -> caller.getState() != Thread.State.RUNNABLE);
    slow.completeOnTimeout(PRICE, 300, MILLISECONDS);

    assertThat(answer.get()).succeeded();
  }

  @Check(
      step = 4,
      rule = "Two calls at the same time do not wait for each other, and share no lookup.",
      guard = true)
  void keepsCallsApart() {
    var firstIsAsked = new CompletableFuture<Void>();
    var slow = new CompletableFuture<Result<Money>>();
    var cost =
        new LandedCost(
            sku -> {
              firstIsAsked.complete(null);
              return sku.equals(MOUSE) ? slow : completedFuture(success(Money.of("3.00")));
            },
            sku -> completedFuture(sku.equals(MOUSE) ? FREIGHT : success(Money.of("4.00"))),
            AMPLE);
    Supplier<Result<Money>> first =
        Waiting.start(() -> cost.of(MOUSE), "The first call is still waiting.");
    firstIsAsked.join();

    try {
      assertThat(
              Waiting.resultOf(
                  () -> cost.of(new Sku("MUG")), "The second call waits for the first."))
          .as("The second call")
          .succeededWith(Money.of("7.00"));
    } finally {
      slow.complete(PRICE);
    }
    assertThat(first.get()).as("The first call").succeededWith(Money.of("12.50"));
  }

  /** The stages are minimal, because the ports do not promise a CompletableFuture. */
  private static void assertCosts(String price, String freight, String sum) {
    var cost =
        new LandedCost(
            sku -> completedStage(success(Money.of(price))),
            sku -> completedStage(success(Money.of(freight))),
            AMPLE);

    assertThat(cost.of(MOUSE)).as("%s plus %s", price, freight).succeededWith(Money.of(sum));
  }

  private static CompletionStage<Result<Money>> late(CompletionStage<Result<Money>> answer) {
    return new CompletableFuture<Boolean>()
        .completeOnTimeout(true, BRIEF.toMillis(), MILLISECONDS)
        .thenCompose(due -> answer);
  }

  private static CompletionStage<Result<Money>> refusal(String code) {
    return completedFuture(failure(fault(code)));
  }

  private static Fault fault(String code) {
    return Details.of(BUSINESS_RULE, code, "The partner refuses.");
  }

  private static Result<Money> answerOf(LandedCost cost, String ifItHangs) {
    return Waiting.resultOf(() -> cost.of(MOUSE), ifItHangs);
  }
}
