package dev.cleanshop.usecases;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.CompleteOrder;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.DeliverOrder;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.payment.PaymentFault.Declined;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * One order from the cart to the door, with no Spring, no database and no HTTP. Read this test
 * first: it shows how the use cases work together.
 */
class FromCartToDeliveryTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller admin = anAdmin();

  @Test
  void adaOrdersALaptop() {
    // The shop has five laptops. Ada has an account, and puts one laptop in her cart.
    shop.catalog.put(aProduct("LAPTOP", "999.99", 5));
    Caller ada = shop.signUp("ada@example.com", BUYER);
    CartView cart = putInCart(ada, "LAPTOP");

    // A cart reserves nothing.
    assertThat(cart.subtotal()).isEqualByComparingTo("999.99");
    assertThat(shop.catalog.stockOf("LAPTOP")).isEqualTo(5);

    // She checks out with express shipping. The order is pending, and her laptop is reserved.
    OrderView order = checkOut(ada);
    String id = order.id().toString();
    assertThat(order.status()).isEqualTo(PENDING);
    assertThat(order.total()).isEqualByComparingTo("1009.98");
    assertThat(shop.catalog.stockOf("LAPTOP")).isEqualTo(4);

    // Her first card is declined. The order waits, and her second card works.
    assertThat(pay(ada, id, "tok_declined")).failedWith(Declined.class);
    assertThat(pay(ada, id, "tok_ok").map(OrderView::status)).succeededWith(PROCESSING);

    // The mail is a job, so it goes out after the payment has been stored.
    assertThat(shop.mailer.subjects()).isEmpty();
    shop.runJobs();
    assertThat(shop.mailer.subjects()).containsExactly("Order CS-1 is confirmed");

    // An hour passes. The job that cancels unpaid orders runs, and leaves this one alone.
    shop.clock.moveOn(Duration.ofHours(1));
    shop.runJobs();

    // Only an admin may ship the order. After that, Ada can no longer cancel it.
    assertThat(ship(ada, id)).failedWith(Forbidden.class);
    assertThat(ship(admin, id)).succeeded();
    assertThat(cancel(ada, id)).failedWith(InvalidTransition.class);

    // The parcel arrives, and Ada accepts it. She has paid once, and has had two mails.
    deliver(admin, id);
    assertThat(complete(ada, id).history())
        .extracting(History.Entry::status)
        .containsExactly(PENDING, PROCESSING, SHIPPED, DELIVERED, COMPLETED);
    shop.runJobs();
    assertThat(shop.gateway.payments(Optional.empty(), 9)).hasSize(1);
    assertThat(shop.mailer.subjects())
        .containsExactly("Order CS-1 is confirmed", "Order CS-1 is shipped");
  }

  private CartView putInCart(Caller buyer, String sku) {
    var useCase = new SetCartItem(shop.carts, shop.pricing, shop.cartViews);
    return shop.run(useCase, new SetCartItem.Input(sku, new SetCartItem.Body(1L)), buyer)
        .orElseThrow();
  }

  private OrderView checkOut(Caller buyer) {
    var useCase = new CheckOutCart(shop.carts, shop.checkout, shop.idempotency);
    var body =
        new CheckOutCart.Body(
            PostalAddress.of(anAddress()),
            ShippingOption.EXPRESS,
            PaymentMethod.CARD,
            null,
            null,
            null);
    return shop.run(useCase, new CheckOutCart.Input(body, null), buyer).orElseThrow();
  }

  private Result<OrderView> pay(Caller buyer, String id, String card) {
    var useCase =
        new ConfirmOrder(
            shop.orders,
            shop.changes,
            shop.events,
            shop.gateway,
            shop.refunds,
            shop.workflows,
            shop.clock);
    return shop.run(
        useCase, new ConfirmOrder.Input(id, new ConfirmOrder.Body(new Secret(card), null)), buyer);
  }

  private Result<OrderView> ship(Caller caller, String id) {
    return shop.run(
        new ShipOrder(shop.changes, shop.clock),
        new ShipOrder.Input(id, new ShipOrder.Body("TRACK-1")),
        caller);
  }

  private Result<OrderView> cancel(Caller caller, String id) {
    return shop.run(new CancelOrder(shop.changes, shop.clock), new CancelOrder.Input(id), caller);
  }

  private void deliver(Caller caller, String id) {
    shop.run(new DeliverOrder(shop.changes, shop.clock), new DeliverOrder.Input(id), caller)
        .orElseThrow();
  }

  private OrderView complete(Caller caller, String id) {
    return shop.run(
            new CompleteOrder(shop.changes, shop.clock), new CompleteOrder.Input(id), caller)
        .orElseThrow();
  }
}
