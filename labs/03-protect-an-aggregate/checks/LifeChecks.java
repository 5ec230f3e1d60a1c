package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.PaymentAbandoned;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import java.util.List;
import java.util.Optional;

class LifeChecks {
  private static final PaymentId PAYMENT = PaymentId.random();

  @Check(step = 1, rule = "A valid order can be built.", guard = true)
  @Look("The compact constructor of `Order`. Its fields are not set yet, so use its parameters.")
  void ordersCanBeBuilt() {
    for (OrderStatus status : OrderStatus.values()) {
      assertThat(SampleOrders.in(status).history().status()).as("The status").isEqualTo(status);
    }
  }

  @Check(step = 3, rule = "An order cannot leave the arrows.")
  void noMoveOffTheArrows() {
    assertThat(SampleOrders.in(SHIPPED).cancel(NOW))
        .as("Cancelling a shipped order")
        .failedWith(InvalidTransition.class);
  }

  @Check(step = 3, rule = "Asking for the status that the order has succeeds, and changes nothing.")
  void askingAgainIsHarmless() {
    Order cancelled = SampleOrders.in(CANCELLED);

    assertThat(cancelled.cancel(NOW)).succeededAs(UNCHANGED).succeededWith(cancelled);
  }

  @Check(step = 3, rule = "An order can go the whole way along the arrows.", guard = true)
  void theArrowsStayOpen() {
    Result<Order> completed =
        SampleOrders.in(PENDING)
            .confirm(Optional.empty(), NOW)
            .flatMap(order -> order.ship("TRACK-1", NOW))
            .flatMap(order -> order.deliver(NOW))
            .flatMap(order -> order.complete(NOW));

    assertThat(completed.map(Order::status)).succeededWith(COMPLETED);
  }

  @Check(
      step = 4,
      rule = "The constructor accepts each state that a card order passes through.",
      guard = true)
  void soundStatesAreAccepted() {
    Result<Order> cancelled =
        SampleOrders.built(CARD, PENDING, null, null)
            .openPayment(PAYMENT)
            .flatMap(order -> order.confirm(Optional.of(PAYMENT), NOW))
            .flatMap(order -> order.cancel(NOW));

    assertThat(cancelled).succeeded();
  }

  @Check(
      step = 5,
      rule = "A cancelled order says that it releases its items, and that it is cancelled.")
  void cancellingReleasesTheItems() {
    Order order = SampleOrders.in(PROCESSING);

    List<OrderEvent> events = order.cancel(NOW).orElseThrow().events();

    assertThat(SampleOrders.itemsReleasedBy(events))
        .as("The items that are released")
        .containsExactlyInAnyOrderElementsOf(order.quote().items());
    assertThat(events)
        .as("The events of the cancelled order")
        .containsOnlyOnce(new StatusReached(CANCELLED));
  }

  @Check(step = 5, rule = "Cancelling twice releases the items only once.")
  void aRepeatReleasesNothing() {
    List<OrderEvent> events =
        SampleOrders.in(PENDING)
            .cancel(NOW)
            .flatMap(order -> order.cancel(NOW))
            .orElseThrow()
            .events();

    assertThat(SampleOrders.itemsReleasedBy(events)).as("The items that are released").hasSize(2);
  }

  @Check(step = 5, rule = "Cancelling keeps the earlier events, and still gives up the payment.")
  void noEventIsLost() {
    Order order = SampleOrders.in(CARD, PENDING);
    var abandoned = new PaymentAbandoned(order.payment().orElseThrow());

    assertThat(order.cancel(NOW).orElseThrow().events())
        .as("The events of a cancelled card order")
        .containsOnlyOnce(abandoned);

    Order shorter = order.remove(new Sku("MOUSE")).orElseThrow();
    assertThat(SampleOrders.itemsReleasedBy(shorter.cancel(NOW).orElseThrow().events()))
        .as("The items that are released, by removing the mice and then cancelling")
        .containsExactlyInAnyOrderElementsOf(order.quote().items());
  }

  @Check(step = 5, rule = "An event is kept even if it equals an earlier one.")
  void equalEventsAreAllKept() {
    Order pending = SampleOrders.in(PENDING);
    Line laptop = pending.quote().lineFor(new Sku("LAPTOP")).orElseThrow();
    Line mice = pending.quote().lineFor(new Sku("MOUSE")).orElseThrow();

    Order cancelled =
        pending
            .remove(mice.sku())
            .flatMap(order -> order.add(mice))
            .flatMap(order -> order.remove(mice.sku()))
            .flatMap(order -> order.add(mice))
            .flatMap(order -> order.remove(laptop.sku()))
            .flatMap(order -> order.cancel(NOW))
            .orElseThrow();

    assertThat(SampleOrders.itemsReleasedBy(cancelled.events()))
        .as(
            "The items that are released, by removing and adding the mice twice, removing the laptop and cancelling")
        .containsExactlyInAnyOrder(mice.item(), mice.item(), laptop.item(), mice.item());
  }
}
