package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.pricing.LandedCost;
import dev.cleanshop.usecases.pricing.LandedCost.TooSlow;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

class LandedCostChecks {
  private static final Sku MOUSE = new Sku("MOUSE");
  private static final Result<Money> PRICE = success(Money.of("12.00"));
  private static final Result<Money> FREIGHT = success(Money.of("0.50"));
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Duration BRIEF = Duration.ofMillis(50);

  @Check(step = 3, rule = "The cost is the price plus the freight.", guard = true)
  void addsBoth() {
    var cost =
        new LandedCost(sku -> completedFuture(PRICE), sku -> completedFuture(FREIGHT), AMPLE);

    assertThat(cost.of(MOUSE)).succeededWith(Money.of("12.50"));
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
    var freight = new CompletableFuture<Result<Money>>();

    answerOf(
        new LandedCost(sku -> completedFuture(PRICE), sku -> freight, BRIEF),
        "It is still waiting for the carrier.");

    assertThat(catchThrowable(() -> freight.get(2, SECONDS)))
        .withFailMessage("The carrier's lookup was left running.")
        .isInstanceOf(CancellationException.class);
  }

  @Check(step = 3, rule = "If one partner refuses, that is a failure, and not an exception.")
  void keepsOneFault() {
    var cost =
        new LandedCost(sku -> completedFuture(PRICE), sku -> refusal("carrier.too_heavy"), AMPLE);

    assertThat(cost.of(MOUSE)).failedWith("carrier.too_heavy");
  }

  @Check(step = 4, rule = "If both partners stay silent, both lookups are cancelled.")
  void cancelsBoth() {
    var price = new CompletableFuture<Result<Money>>();
    var freight = new CompletableFuture<Result<Money>>();

    answerOf(new LandedCost(sku -> price, sku -> freight, BRIEF), "It is still waiting.");

    assertThat(catchThrowable(() -> price.get(2, SECONDS)))
        .withFailMessage("The wholesaler's lookup was left running.")
        .isInstanceOf(CancellationException.class);
    assertThat(catchThrowable(() -> freight.get(2, SECONDS)))
        .withFailMessage("The carrier's lookup was left running.")
        .isInstanceOf(CancellationException.class);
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

  private static CompletionStage<Result<Money>> refusal(String code) {
    return completedFuture(failure(Details.of(BUSINESS_RULE, code, "The partner refuses.")));
  }

  /** Sound code answers at once. The limit only keeps code that hangs from holding up the run. */
  private static Result<Money> answerOf(LandedCost cost, String ifItHangs) {
    return CompletableFuture.supplyAsync(
            () -> Optional.of(cost.of(MOUSE)), task -> new Thread(task).start())
        .completeOnTimeout(Optional.empty(), 2, SECONDS)
        .join()
        .orElseThrow(() -> new AssertionError(ifItHangs));
  }
}
