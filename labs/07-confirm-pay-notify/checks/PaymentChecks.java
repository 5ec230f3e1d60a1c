package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.payment.PaymentFault.Declined;
import dev.cleanshop.usecases.payment.PaymentFault.GatewayUnavailable;
import dev.cleanshop.usecases.payment.PaymentFault.PaymentClosed;
import dev.cleanshop.usecases.payment.PaymentGateway.Charge;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

class PaymentChecks {
  private final Surroundings card = new Surroundings(PaymentMethod.CARD);

  @Check(
      step = 2,
      rule = "The gateway is called outside any transaction, with an id that is already stored.")
  void chargesBetweenTransactions() {
    assertThat(card.confirm("tok_ok")).succeeded();

    assertThat(card.charges).as("The calls of the gateway").hasSize(1);
    assertThat(card.charges.get(0).paymentStored())
        .withFailMessage("The card was charged before the payment's id was stored.")
        .isTrue();
  }

  @Check(
      step = 2,
      rule = "The charge has the order's whole total and currency, and this request's token.",
      guard = true)
  void chargesTheWholeTotal() {
    var euro = Currency.getInstance("EUR");
    Quote quote =
        new Tariff(euro, new BigDecimal("0.19"))
            .quote(List.of(aLine("LAPTOP", "12.34", 3)), ShippingOption.STANDARD, Money.of("4.90"));
    var taxed = new Surroundings(Order.place(card.order.placement(), quote, NOW));
    taxed.confirm("tok_declined");

    assertThat(taxed.confirm("tok_ok")).succeeded();

    PaymentId payment = taxed.stored().payment().orElseThrow();
    assertThat(taxed.charges.get(taxed.charges.size() - 1).charge())
        .as("The charge of an order with tax and shipping")
        .isEqualTo(
            new Charge(payment, taxed.order.id(), quote.total(), euro, new Secret("tok_ok")));
  }

  @Check(
      step = 2,
      rule =
          "A paid order is stored and shown as PROCESSING, and confirming it again needs no token and charges nothing.",
      guard = true)
  void confirms() {
    Result<OrderView> result = card.confirm("tok_ok");

    Order paid = card.stored();
    assertThat(paid.status()).as("The stored status").isEqualTo(PROCESSING);
    assertThat(result).succeededWith(OrderView.of(paid));
    assertThat(card.confirm(null)).succeededWith(OrderView.of(paid));
    assertThat(card.confirm("tok_ok")).succeededWith(OrderView.of(paid));
    assertThat(card.stored()).as("The stored order").isEqualTo(paid);
    assertThat(card.charges).as("The calls of the gateway").hasSize(1);
    assertThat(card.ledger()).as("The payments").containsExactly("10.00 CAPTURED");
  }

  @Check(step = 2, rule = "An order on invoice needs no token, and is not charged.", guard = true)
  void skipsTheChargeOnInvoice() {
    var invoice = new Surroundings(PaymentMethod.INVOICE);

    assertThat(invoice.confirm(null).map(OrderView::status)).succeededWith(PROCESSING);
    assertThat(invoice.charges).as("The calls of the gateway").isEmpty();

    var withToken = new Surroundings(PaymentMethod.INVOICE);
    assertThat(withToken.confirm("tok_ok").map(OrderView::status)).succeededWith(PROCESSING);
    assertThat(withToken.charges).as("The calls of the gateway, with a token").isEmpty();
  }

  @Check(step = 2, rule = "A card order without a token is bad input.")
  void needsAToken() {
    assertThat(card.confirm(null)).failedWith("input.required at paymentToken");
    assertThat(card.confirm(" ")).failedWith("input.required at paymentToken");
    assertThat(card.charges).as("The calls of the gateway").isEmpty();

    card.confirm("tok_declined");
    assertThat(card.confirm(null)).failedWith("input.required at paymentToken");
  }

  @Check(step = 2, rule = "A buyer who confirms again after a lost reply pays once.")
  void neverChargesTwice() {
    card.confirm("tok_lost_reply");

    assertThat(card.confirm("tok_ok")).succeeded();
    assertThat(card.ledger()).as("The payments").containsExactly("10.00 CAPTURED");
  }

  @Check(
      step = 2,
      rule =
          "The payment is opened on the order as it is under the lock, so a double click pays once.")
  void opensThePaymentUnderTheLock() {
    card.beforeTheNextTransaction = () -> card.confirm("tok_ok").orElseThrow();

    Result<OrderView> result = card.confirm("tok_ok");

    assertThat(card.ledger())
        .as("The payments, after another request has paid first")
        .containsExactly("10.00 CAPTURED");
    assertThat(card.charges).as("The calls of the gateway").hasSize(1);
    assertThat(result).succeeded();
  }

  @Check(
      step = 2,
      rule = "The total is compared with the buyer's under the lock, before any money moves.")
  void comparesTheTotalUnderTheLock() {
    card.beforeTheNextTransaction = card::addAMouse;

    assertThat(card.confirmExpecting("10.00")).failedWith("order.price_changed at expectedTotal");
    assertThat(card.ledger()).as("The payments").isEmpty();
  }

  @Check(
      step = 2,
      rule = "A higher or a lower total is refused before the charge, also on a second try.",
      guard = true)
  void comparesTheTotalOnASecondTry() {
    card.confirm("tok_declined");

    for (String total : List.of("9.99", "10.01")) {
      assertThat(card.confirmExpecting(total)).failedWith("order.price_changed at expectedTotal");
    }
    assertThat(card.ledger()).as("The payments").isEmpty();
  }

  @Check(step = 2, rule = "The total is also compared for an order that is not charged.")
  void comparesTheTotalOnInvoice() {
    var invoice = new Surroundings(PaymentMethod.INVOICE);
    invoice.beforeTheNextTransaction = invoice::addAMouse;

    assertThat(invoice.confirmExpecting("10.00"))
        .failedWith("order.price_changed at expectedTotal");
    assertThat(invoice.confirmExpecting("20.00")).succeeded();
  }

  @Check(step = 2, rule = "The card is charged the total that the order has under the lock.")
  void chargesTheTotalUnderTheLock() {
    card.beforeTheNextTransaction = card::addAMouse;

    assertThat(card.confirmExpecting("20.00")).succeeded();
    assertThat(card.ledger()).as("The payments").containsExactly("20.00 CAPTURED");
  }

  @Check(
      step = 2,
      rule =
          "A second try also takes the lock, because the order may have dropped the first payment id.")
  void locksOnASecondTry() {
    card.gatewaysAnswer = Optional.of(() -> failure(new Declined()));
    assertThat(card.confirm("tok_ok")).failedWith(Declined.class);
    card.gatewaysAnswer = Optional.empty();
    card.beforeTheNextTransaction = card::addAMouse;

    Result<OrderView> secondTry = card.confirm("tok_ok");

    assertThat(card.ledger())
        .as("The payments, after another request has raised the total from 10.00 to 20.00")
        .containsExactly("20.00 CAPTURED");
    assertThat(secondTry).succeeded();
    assertThat(card.stored().payment())
        .withFailMessage(
            "The order had dropped its payment id, and the second try stored it again.")
        .isNotEqualTo(Optional.of(card.charges.get(0).id()));
  }

  @Check(
      step = 2,
      rule = "A card order that costs nothing needs no token, and is not charged.",
      guard = true)
  void skipsTheChargeOfAFreeOrder() {
    var free = new Surroundings(PaymentMethod.CARD, "0.00");

    assertThat(free.confirm(null).map(OrderView::status)).succeededWith(PROCESSING);
    assertThat(free.charges).as("The calls of the gateway").isEmpty();
  }

  @Check(step = 2, rule = "Whether a token is needed depends on the order as it is under the lock.")
  void asksForTheTokenUnderTheLock() {
    var free = new Surroundings(PaymentMethod.CARD, "0.00");
    free.beforeTheNextTransaction = free::addAMouse;

    assertThat(free.confirm(null)).failedWith("input.required at paymentToken");

    card.beforeTheNextTransaction = () -> card.confirm("tok_ok").orElseThrow();
    assertThat(card.confirm(null)).succeeded();
  }

  @Check(step = 2, rule = "An order that was cancelled just before the lock is not charged.")
  void doesNotChargeACancelledOrder() {
    card.beforeTheNextTransaction = card::cancel;

    assertThat(card.confirm("tok_ok")).failedWith("order.invalid_transition");
    assertThat(card.charges).as("The calls of the gateway").isEmpty();
  }

  @Check(
      step = 2,
      rule = "An order that is shipped or cancelled is neither confirmed nor charged.",
      guard = true)
  void refusesALaterStatus() {
    for (OrderStatus status : EnumSet.complementOf(EnumSet.of(PENDING, PROCESSING))) {
      card.moveTo(status);

      assertThat(card.confirm("tok_ok")).failedWith("order.invalid_transition");
      assertThat(card.confirm(null)).failedWith("order.invalid_transition");
    }
    assertThat(card.charges).as("The calls of the gateway").isEmpty();
  }

  @Check(step = 2, rule = "Each new payment has a new random id.", guard = true)
  void opensANewPaymentForANewTotal() {
    card.confirm("tok_declined");
    card.addAMouse();

    assertThat(card.confirm("tok_ok")).succeeded();
    assertThat(card.charges.get(card.charges.size() - 1).id())
        .withFailMessage("The order had dropped its payment, and the new payment has the same id.")
        .isNotEqualTo(card.charges.get(0).id());
  }

  @Check(
      step = 2,
      rule =
          "If the charge fails, the buyer gets its fault, and the order stays pending with its payment id.")
  void stopsAfterAFailedCharge() {
    for (Fault fault : List.of(new GatewayUnavailable(), new PaymentClosed(), new Declined())) {
      card.gatewaysAnswer = Optional.of(() -> failure(fault));

      assertThat(card.confirm("tok_ok").faults()).as("The faults").containsExactly(fault);
      assertThat(card.stored().status()).as("The stored status").isEqualTo(PENDING);
      assertThat(card.stored().payment())
          .as("The stored payment")
          .contains(card.charges.get(0).id());
      assertThat(card.refunds).as("The refunds").isEmpty();
      assertThat(card.shop.jobs.queued()).as("The queued jobs").isEmpty();
    }
  }

  @Check(step = 2, rule = "An exception from any port is passed on.", guard = true)
  void doesNotHideAnException() {
    for (PaymentMethod method : PaymentMethod.values()) {
      Mishaps.breakEachCall(method, around -> around.confirm("tok_ok"));
    }
  }

  @Check(
      step = 2,
      rule = "If the gateway throws an exception, the order stays pending with its payment id.")
  void keepsThePaymentAfterAnException() {
    card.gatewaysAnswer =
        Optional.of(
            () -> {
              throw new IllegalStateException("A bug in the gateway's adapter");
            });

    catchThrowable(() -> card.confirm("tok_ok"));

    assertThat(card.stored().status()).as("The stored status").isEqualTo(PENDING);
    assertThat(card.stored().payment()).as("The stored payment").contains(card.charges.get(0).id());
  }
}
