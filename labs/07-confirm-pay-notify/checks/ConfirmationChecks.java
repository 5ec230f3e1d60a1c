package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderFault.ChangedWhilePaying;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.labs.checks.Mishaps.Interrupted;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.order.OrderView;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

class ConfirmationChecks {
  private final Surroundings card = new Surroundings(PaymentMethod.CARD);

  @Check(step = 3, rule = "An order that grew while its card was charged is not confirmed.")
  void confirmsOnlyWhatWasPaid() {
    card.shop.gateway.afterTheNextCharge(card::addAMouseAndFailToPay);

    assertThat(card.confirm("tok_ok")).failedWith(ChangedWhilePaying.class);
    assertThat(card.stored().status()).as("The stored status").isEqualTo(PENDING);
    assertThat(card.stored().payment())
        .as("The stored payment, which the other request has opened")
        .contains(card.charges.get(1).id());
  }

  @Check(
      step = 3,
      rule = "Whenever another request adds a line, a card order is confirmed only if it is paid.")
  void confirmsNothingUnpaid() {
    for (String total : List.of("10.00", "0.00")) {
      for (Interrupted run :
          Mishaps.interruptEachTransaction(
              () -> new Surroundings(PaymentMethod.CARD, total),
              around -> around.confirm("tok_ok"),
              Surroundings::addAMouseAndFailToPay)) {
        Order order = run.after().stored();

        assertThat(order.quote().lines()).as("The lines, after one was added").hasSize(2);
        if (order.status() == PENDING) {
          assertThat(run.result()).failedWith(ChangedWhilePaying.class);
        } else {
          assertThat(run.after().ledger())
              .withFailMessage(
                  "An order that cost %s gained a line, and was confirmed for %s. But the payments are %s.",
                  total, order.quote().total(), run.after().ledger())
              .contains(order.quote().total().amount() + " CAPTURED");
        }
      }
    }
  }

  @Check(
      step = 3,
      rule = "An order that another request cancels in the meantime stays cancelled.",
      guard = true)
  void aCancellationWins() {
    for (PaymentMethod method : PaymentMethod.values()) {
      for (Interrupted run :
          Mishaps.interruptEachTransaction(
              () -> new Surroundings(method),
              around -> around.confirm("tok_ok"),
              Surroundings::cancel)) {
        assertThat(run.result()).failedWith("order.invalid_transition");
        assertThat(run.after().stored().status())
            .as("The stored status")
            .isEqualTo(OrderStatus.CANCELLED);
      }
    }
  }

  @Check(
      step = 3,
      rule = "An order on invoice that grew between the transactions is not confirmed.")
  void comparesTheTotalAgain() {
    for (Interrupted run :
        Mishaps.interruptEachTransaction(
            () -> new Surroundings(PaymentMethod.INVOICE),
            around -> around.confirmExpecting("10.00"),
            Surroundings::addAMouse)) {
      assertThat(run.after().stored().status())
          .as("The status of an order that now costs more than the buyer saw")
          .isEqualTo(PENDING);
      assertThat(run.result()).failedWith("order.price_changed at expectedTotal");
    }
  }

  @Check(
      step = 3,
      rule = "The time of the confirmation is read from the Clock when the order is locked.",
      guard = true)
  void takesTheTimeFromTheClock() {
    card.confirm("tok_declined");
    card.onCall =
        call -> {
          if (call.equals("lock order")) card.shop.clock.moveOn(Duration.ofMinutes(1));
        };

    card.confirm("tok_ok").orElseThrow();

    assertThat(card.stored().history().reached(PROCESSING))
        .as("When the order was confirmed")
        .contains(card.shop.clock.instant());
  }

  @Check(
      step = 3,
      rule =
          "A payment that the order has dropped confirms nothing, even if the total is the same again.")
  void doesNotReviveADroppedPayment() {
    card.shop.gateway.afterTheNextCharge(
        () -> {
          card.addAMouse();
          card.removeTheMouse();
        });

    assertThat(card.confirm("tok_ok")).failedWith(ChangedWhilePaying.class);
    assertThat(card.stored().status()).as("The stored status").isEqualTo(PENDING);
  }

  @Check(
      step = 3,
      rule = "If another request has confirmed the order with the same payment, both succeed.",
      guard = true)
  void sharesThePayment() {
    card.shop.gateway.afterTheNextCharge(() -> card.confirm("tok_ok").orElseThrow());

    assertThat(card.confirm("tok_ok").map(OrderView::status)).succeededWith(PROCESSING);
  }

  @Check(
      step = 3,
      rule = "An order on invoice that lost a line between the transactions is not confirmed.")
  void noticesALowerTotal() {
    for (Interrupted run :
        Mishaps.interruptEachTransaction(
            () -> {
              var invoice = new Surroundings(PaymentMethod.INVOICE);
              invoice.addAMouse();
              return invoice;
            },
            around -> around.confirmExpecting("20.00"),
            Surroundings::removeTheMouse)) {
      assertThat(run.result()).failedWith("order.price_changed at expectedTotal");
    }
  }

  @Check(
      step = 3,
      rule = "No lock is held while the card is charged, not even in memory.",
      guard = true)
  void holdsNoLockDuringTheCharge() {
    card.onCall =
        call -> {
          if (!call.equals("charge")) return;
          card.onCall = later -> {};
          CompletableFuture.supplyAsync(
                  () -> Optional.of(card.confirm("tok_declined")), task -> new Thread(task).start())
              .completeOnTimeout(Optional.empty(), 5, TimeUnit.SECONDS)
              .join()
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "A second request had to wait for the charge of the first."));
        };

    assertThat(card.confirm("tok_ok")).succeeded();
  }
}
