package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.OrderFault;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pricing.ItemInput;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OrderMailsTest {
  private final InMemoryShop shop = new InMemoryShop();
  private final Caller.SignedIn buyer = shop.signUp("ada@example.com", BUYER);
  private final Caller admin = InMemoryShop.anAdmin();

  private String place(PaymentMethod payment) {
    shop.catalog.put(aProduct("MUG", "10.00", 9));
    var address =
        new Address("1 Main Street", "Springfield", Optional.of("IL"), Optional.of("62701"), "US");
    var terms =
        new Terms(address, ShippingOption.EXPRESS, payment, Optional.empty(), Optional.of("Ada"));
    List<Item> items = List.of(new ItemInput("MUG", 1L).parse().orElseThrow());
    return shop.atomically(
            () ->
                shop.checkout.place(
                    shop.orders.nextId(), buyer.customerId().orElseThrow(), items, terms))
        .orElseThrow()
        .id()
        .value()
        .toString();
  }

  private String confirm(String id) {
    var confirm =
        new ConfirmOrder(
            shop.orders,
            shop.changes,
            shop.events,
            shop.gateway,
            shop.refunds,
            shop.workflows,
            shop.clock);
    shop.run(
            confirm,
            new ConfirmOrder.Input(id, new ConfirmOrder.Body(new Secret("tok_ok"), null)),
            buyer)
        .orElseThrow();
    return id;
  }

  private OrderView cancel(String id, Caller caller) {
    return shop.run(new CancelOrder(shop.changes, shop.clock), new CancelOrder.Input(id), caller)
        .orElseThrow();
  }

  private Result<OrderView> correct(String id, String number, Caller caller) {
    return shop.run(
        new CorrectTrackingNumber(shop.changes),
        new CorrectTrackingNumber.Input(id, new ShipOrder.Body(number)),
        caller);
  }

  private Mail lastMail() {
    shop.runJobs(new SendTrackingMail(shop.orders, shop.customers, shop.languages, shop.mailer));
    return shop.mailer.sent().get(shop.mailer.sent().size() - 1);
  }

  @Test
  void theConfirmationSaysWhereTheOrderGoesAndHowItIsPaid() {
    confirm(place(PaymentMethod.INVOICE));

    assertThat(lastMail().body())
        .contains("Tax (0%): 0.00", "Payment: Invoice", "Shipping option: Express")
        .endsWith("  Ada\n  1 Main Street\n  Springfield, IL 62701\n  United States\n");
  }

  @Test
  void aMailHasTheLanguageOfTheBuyer() {
    cancel(place(PaymentMethod.INVOICE), admin);
    assertThat(lastMail().language()).contains(Locale.ENGLISH);

    shop.languages.save(buyer.userId(), Locale.GERMAN);
    cancel(place(PaymentMethod.INVOICE), admin);
    assertThat(lastMail().language()).contains(Locale.GERMAN);
  }

  @Test
  void onlyAnOrderThatWasPaidPromisesARefund() {
    assertThat(cancel(place(PaymentMethod.CARD), buyer).paidByCard()).isFalse();
    assertThat(lastMail().body())
        .contains("You cancelled it yourself.", "was not paid")
        .doesNotContain("refund");

    assertThat(cancel(confirm(place(PaymentMethod.CARD)), admin).paidByCard()).isTrue();
    assertThat(lastMail().body()).contains("Our staff cancelled it.", "We refund the full amount");

    assertThat(cancel(confirm(place(PaymentMethod.INVOICE)), admin).paidByCard()).isFalse();
    assertThat(lastMail().body()).contains("There is nothing to pay.").doesNotContain("refund");
  }

  @Test
  void anOrderSaysWhenItExpiresAndThenThatItHas() {
    String id = place(PaymentMethod.CARD);
    OrderView pending =
        shop.run(new GetOrder(shop.orders), new GetOrder.Input(id), buyer).orElseThrow();
    assertThat(pending.payBy()).isEqualTo(pending.placedAt().plusSeconds(1800));

    shop.clock.moveOn(Duration.ofMinutes(30));
    assertThat(lastMail().body()).contains("It was not paid or confirmed in time.");

    OrderView cancelledAgain = cancel(id, buyer);
    assertThat(cancelledAgain.cancelReason()).isEqualTo(CancelReason.EXPIRED);
    assertThat(cancelledAgain.payBy()).isNull();
  }

  @Test
  void aCorrectedTrackingNumberIsMailedOnce() {
    String id = confirm(place(PaymentMethod.INVOICE));
    assertThat(correct(id, "T-2", admin)).failedWith(OrderFault.NotShipped.class);
    shop.run(
            new ShipOrder(shop.changes, shop.clock),
            new ShipOrder.Input(id, new ShipOrder.Body("T-1")),
            admin)
        .orElseThrow();
    assertThat(correct(id, "T-2", buyer).faults())
        .map(Fault::message)
        .containsExactly("This needs one of these roles: ADMIN.");

    assertThat(correct(id, "T-2", admin).orElseThrow().trackingNumber()).isEqualTo("T-2");
    assertThat(correct(id, "T-2", admin)).succeeded();

    assertThat(lastMail().body()).contains("We have corrected", "T-2");
    assertThat(shop.mailer.sent())
        .filteredOn(mail -> mail.subject().contains("tracking"))
        .hasSize(1);
  }
}
