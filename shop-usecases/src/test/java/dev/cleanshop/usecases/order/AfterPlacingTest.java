package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.payment.SandboxLedger;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What customers and admins can do with an order that exists. */
class AfterPlacingTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller ada = shop.signUp("ada@example.com", BUYER);
  private String id;

  @BeforeEach
  void adaOrdersAndPays() {
    shop.catalog.put(aProduct("MOUSE", "29.99", 1));
    var terms =
        new Terms(
            anAddress(),
            ShippingOption.STANDARD,
            PaymentMethod.CARD,
            Optional.empty(),
            Optional.empty());
    var mouse = new Item(new Sku("MOUSE"), new Quantity(1));
    id =
        shop.checkout
            .place(OrderId.random(), ada.customerId().orElseThrow(), List.of(mouse), terms)
            .orElseThrow()
            .id()
            .value()
            .toString();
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
            ada)
        .orElseThrow();
  }

  private Result<OrderView> cancel(Caller caller) {
    return shop.run(new CancelOrder(shop.changes, shop.clock), new CancelOrder.Input(id), caller);
  }

  private Result<String> ship(String trackingNumber) {
    var input = new ShipOrder.Input(id, new ShipOrder.Body(trackingNumber));
    return shop.run(new ShipOrder(shop.changes, shop.clock), input, anAdmin())
        .map(OrderView::trackingNumber);
  }

  private List<OrderView> list(Caller caller, boolean onlyOwn) {
    return shop.run(
            new ListOrders(shop.orders, ZoneOffset.UTC, shop.customers),
            new ListOrders.Input(null, null, null, null, null, onlyOwn, null),
            caller)
        .orElseThrow()
        .items();
  }

  @Test
  void anOrderIsForItsCustomerAndForAdmins() {
    var getOrder = new GetOrder(shop.orders);

    assertThat(shop.run(getOrder, new GetOrder.Input(id), anAdmin())).succeeded();
    assertThat(shop.run(getOrder, new GetOrder.Input(id), aBuyer())).failedWith(NotYours.class);
    assertThat(cancel(aBuyer())).failedWith(NotYours.class);
  }

  @Test
  void aListHasTheCallersOrdersAndAnAdminsListHasAll() {
    assertThat(list(ada, false)).hasSize(1);
    assertThat(list(aBuyer(), false)).isEmpty();
    assertThat(list(anAdmin(), false)).hasSize(1);
    assertThat(list(anAdmin(), true)).isEmpty();
  }

  @Test
  void cancellingReturnsTheStockAndTheMoneyOnce() {
    assertThat(cancel(ada)).succeeded();
    assertThat(cancel(ada)).succeededAs(UNCHANGED);
    shop.runJobs();

    assertThat(shop.catalog.stockOf("MOUSE")).isEqualTo(1);
    assertThat(shop.gateway.payments(Optional.empty(), 9))
        .extracting(SandboxLedger.Payment::status)
        .containsExactly(SandboxLedger.Status.REFUNDED);
    assertThat(shop.mailer.subjects())
        .containsExactly("Order CS-1 is confirmed", "Order CS-1 is cancelled");
  }

  @Test
  void shippingAgainKeepsTheFirstTrackingNumberAndSaysSo() {
    ship("TRACK-1").orElseThrow();

    assertThat(ship("TRACK-2")).succeededWith("TRACK-1").hasNote("order.tracking_number_kept");
  }

  @Test
  void theConfirmationListsTheLinesAndTheTotal() {
    shop.runJobs();

    assertThat(shop.mailer.sent().get(0).body())
        .contains(
            "Your card has been charged.",
            "1 x A MOUSE: 29.99\nShipping: 0.00\nTax (0%): 0.00\nTotal: 29.99 USD\n");
  }
}
