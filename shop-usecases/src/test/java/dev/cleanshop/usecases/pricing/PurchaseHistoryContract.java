package dev.cleanshop.usecases.pricing;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.aQuote;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.result.Result.success;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import dev.cleanshop.usecases.order.Orders;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every {@link PurchaseHistory} and {@link EarlierOrders} does, fake or real. */
@ContractOf({PurchaseHistory.class, EarlierOrders.class})
public interface PurchaseHistoryContract extends ShopPorts {

  /** Stores a new order, and then takes it through these statuses. */
  private void givenAnOrderThatWas(CustomerId customer, OrderStatus... statuses) {
    Orders orders = port(Orders.class);
    var placement =
        new Placement(
            orders.nextId(),
            orders.nextNumber(),
            customer,
            anAddress(),
            PaymentMethod.INVOICE,
            "Ada Lee",
            Optional.empty());
    Order order = Order.place(placement, aQuote(aLine(givenAProduct(1).sku().value())), NOW);
    commit(() -> orders.add(order));
    for (OrderStatus status : statuses) {
      commit(
          () -> orders.save(moveOn(orders.lock(order.id()).orElseThrow(), status).orElseThrow()));
    }
  }

  private static Result<Order> moveOn(Order order, OrderStatus status) {
    return switch (status) {
      case PENDING -> success(order);
      case PROCESSING -> order.confirm(Optional.empty(), NOW);
      case SHIPPED -> order.ship("TRACK-1", NOW);
      case DELIVERED -> order.deliver(NOW);
      case COMPLETED -> order.complete(NOW);
      case CANCELLED -> order.cancel(NOW);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "PENDING, 0",
    "PROCESSING, 1",
    "PROCESSING SHIPPED, 1",
    "PROCESSING SHIPPED DELIVERED, 1",
    "PROCESSING SHIPPED DELIVERED COMPLETED, 1",
    "CANCELLED, 0",
    "PROCESSING CANCELLED, 0"
  })
  default void anOrderCountsIfItIsConfirmedAndNotCancelled(String statuses, int count) {
    CustomerId customer = givenACustomer();

    givenAnOrderThatWas(
        customer,
        Stream.of(statuses.split(" ")).map(OrderStatus::valueOf).toArray(OrderStatus[]::new));

    assertThat(port(PurchaseHistory.class).countOrders(customer, 10)).isEqualTo(count);
  }

  @Test
  default void theHistoryAddsTheCustomersEarlierOrdersUpToALimit() {
    PurchaseHistory history = port(PurchaseHistory.class);
    CustomerId customer = givenACustomer();
    givenAnOrderThatWas(givenACustomer(), OrderStatus.PROCESSING);
    givenAnOrderThatWas(customer, OrderStatus.PROCESSING);
    givenAnOrderThatWas(customer, OrderStatus.PROCESSING);
    assertThat(history.countOrders(customer, 10)).isEqualTo(2);
    assertThat(history.countOrders(customer, 1)).isEqualTo(1);

    commit(() -> port(EarlierOrders.class).set(customer, 5));

    assertThat(history.countOrders(customer, 10)).isEqualTo(7);
    assertThat(history.countOrders(customer, 6)).isEqualTo(6);
  }

  @Test
  default void theLatestCommittedNumberOfEarlierOrdersCounts() {
    EarlierOrders earlier = port(EarlierOrders.class);
    CustomerId customer = givenACustomer();

    commit(() -> earlier.set(customer, 5));
    commit(() -> earlier.set(customer, 3));
    rollBack(() -> earlier.set(customer, 8));

    assertThat(port(PurchaseHistory.class).countOrders(customer, 10)).isEqualTo(3);
  }

  @Test
  default void anUnknownCustomerHasNoOrders() {
    assertThat(port(PurchaseHistory.class).countOrders(CustomerId.random(), 10)).isZero();
  }
}
