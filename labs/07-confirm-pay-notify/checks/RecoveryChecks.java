package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.order.OrderFault.ChangedWhilePaying;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.labs.checks.Mishaps.Broken;
import dev.cleanshop.labs.checks.Surroundings.Charging;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.order.RefundPayment;
import dev.cleanshop.usecases.payment.PaymentFault.Declined;
import dev.cleanshop.usecases.payment.PaymentFault.GatewayUnavailable;
import dev.cleanshop.usecases.payment.PaymentFault.PaymentClosed;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

class RecoveryChecks {
  private final Surroundings card = new Surroundings(PaymentMethod.CARD);

  @Check(step = 4, rule = "A lost reply is asked for again, and the buyer never hears of it.")
  void retries() {
    assertThat(card.confirm("tok_lost_reply")).succeeded();
    assertThat(card.ledger()).as("The payments").containsExactly("10.00 CAPTURED");
  }

  @Check(
      step = 4,
      rule = "A declined card is not tried again, and leaves the order pending.",
      guard = true)
  void takesNoForAnAnswer() {
    assertThat(card.confirm("tok_declined")).failedWith(Declined.class);
    assertThat(card.charges.size()).as("The calls of the gateway").isEqualTo(1);
    assertThat(card.stored().status()).as("The stored status").isEqualTo(PENDING);
  }

  @Check(
      step = 4,
      rule = "The workflow decides how often the charge is tried, always with the same id.")
  void givesUpInTheEnd() {
    card.gatewaysAnswer = Optional.of(() -> failure(new GatewayUnavailable()));

    assertThat(card.confirm("tok_ok")).failedWith(GatewayUnavailable.class);
    assertThat(card.charges.size())
        .as("The calls of the gateway, if the workflow allows %s tries", Surroundings.TRIES)
        .isEqualTo(Surroundings.TRIES);
    assertThat(card.charges)
        .as("The payment ids")
        .extracting(Charging::id)
        .containsOnly(card.charges.get(0).id());
  }

  @Check(step = 4, rule = "No other fault is tried again, in any step.", guard = true)
  void retriesNothingElse() {
    card.gatewaysAnswer = Optional.of(() -> failure(new PaymentClosed()));

    assertThat(card.confirm("tok_ok")).failedWith(PaymentClosed.class);
    assertThat(card.charges.size()).as("The calls of the gateway").isEqualTo(1);

    card.gatewaysAnswer = Optional.empty();
    card.confirmExpecting("9.99");
    card.shop.gateway.afterTheNextCharge(card::addAMouse);
    card.confirm("tok_ok");
    card.cancel();
    card.confirm("tok_ok");
    assertThat(card.retries).as("How often the workflow tried a step again").isZero();
  }

  @Check(
      step = 5,
      rule = "If the database fails at any time after the charge, the money goes back.")
  void refundsWhenTheCommitThrows() {
    for (Broken run : Mishaps.breakEachCall(PaymentMethod.CARD, it -> it.confirm("tok_ok"))) {
      if (run.after().charges.isEmpty()) continue;
      boolean confirmed = run.after().stored().status() == PROCESSING;

      assertThat(run.after().ledger())
          .as("The payments, after the call '%s' has thrown an exception", run.call())
          .containsExactly(confirmed ? "10.00 CAPTURED" : "10.00 REFUNDED");
    }
  }

  @Check(
      step = 5,
      rule = "If the refund fails too, it is queued, and the buyer still gets the first fault.")
  void queuesARefundThatFails() {
    card.shop.gateway.afterTheNextCharge(
        () -> {
          card.addAMouse();
          // The new line stores a refund job of its own, which would hide a missing one.
          card.shop.jobs.takeDue(card.shop.clock.instant());
        });
    card.shop.gateway.goDown();

    assertThat(card.confirm("tok_ok").faults())
        .as("The faults")
        .hasAtLeastOneElementOfType(ChangedWhilePaying.class);
    assertThat(card.shop.jobs.queued()).as("The queued jobs").containsOnly(refundOfTheCharge());
  }

  @Check(
      step = 5,
      rule = "Two confirms share one payment, so the one that fails must not refund the other's.")
  void keepsWhatPaidForTheOrder() {
    card.shop.gateway.afterTheNextCharge(
        () -> {
          card.confirm("tok_ok").orElseThrow();
          card.failingTransactions = 1;
        });

    catchThrowable(() -> card.confirm("tok_ok"));

    assertThat(card.ledger())
        .as("The payments of the confirmed order")
        .containsExactly("10.00 CAPTURED");
  }

  @Check(
      step = 5,
      rule =
          "If the last step returns a fault, the money goes back at once, and the buyer gets that fault.")
  void refundsWhenTheLastStepRefuses() {
    card.shop.gateway.afterTheNextCharge(card::addAMouse);

    assertThat(card.confirm("tok_ok")).failedWith(ChangedWhilePaying.class);
    assertThat(card.ledger()).as("The payments").containsExactly("10.00 REFUNDED");
  }

  @Check(step = 5, rule = "Whatever the fault is, only the payment that was charged is refunded.")
  void refundsAfterEveryFault() {
    for (Consumer<Surroundings> otherRequest :
        List.<Consumer<Surroundings>>of(
            Surroundings::cancel, Surroundings::addAMouseAndFailToPay)) {
      var around = new Surroundings(PaymentMethod.CARD);
      around.shop.gateway.afterTheNextCharge(() -> otherRequest.accept(around));

      assertThat(around.confirmExpecting("10.00").faults()).as("The faults").hasSize(1);
      assertThat(around.refunds)
          .as("The payments that were refunded")
          .containsOnly(around.charges.get(0).id());
    }
  }

  @Check(step = 5, rule = "After a refund, the buyer can confirm the order with a new payment.")
  void paysAgainAfterARefund() {
    card.shop.gateway.afterTheNextCharge(() -> card.failingTransactions = 1);
    catchThrowable(() -> card.confirm("tok_ok"));

    assertThat(card.confirm("tok_ok")).succeeded();
    assertThat(card.ledger())
        .as("The payments")
        .containsExactly("10.00 REFUNDED", "10.00 CAPTURED");
  }

  @Check(
      step = 5,
      rule = "If the refund throws an exception, a job for the charged payment is stored.")
  void queuesARefundThatThrows() {
    card.shop.gateway.afterTheNextCharge(() -> card.failingTransactions = 2);

    catchThrowable(() -> card.confirm("tok_ok"));

    assertThat(card.shop.jobs.queued()).as("The queued jobs").contains(refundOfTheCharge());
  }

  @Check(step = 5, rule = "A refund does not hide the exception that caused it.", guard = true)
  void keepsTheException() {
    card.shop.gateway.afterTheNextCharge(() -> card.failingTransactions = 1);

    assertThat(catchThrowable(() -> card.confirm("tok_ok")))
        .as("The exception from the database, which ConfirmOrder should pass on")
        .hasMessage("The database is gone");
  }

  private RefundPayment.Input refundOfTheCharge() {
    return new RefundPayment.Input(card.order.id().value(), card.charges.get(0).id().value());
  }
}
