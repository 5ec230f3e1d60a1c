package dev.cleanshop.usecases;

import static java.util.Comparator.comparing;

import dev.cleanshop.core.Fixtures;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.usecases.order.CustomerDirectory;
import dev.cleanshop.usecases.order.OrderCursor;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.Orders.Filter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Orders in a map. */
public final class FakeOrders implements Orders {

  final Map<OrderId, Order> stored = new HashMap<>();
  private final CustomerDirectory customers;
  private long lastNumber;

  public FakeOrders(CustomerDirectory customers) {
    this.customers = customers;
  }

  @Override
  public OrderId nextId() {
    return OrderId.random();
  }

  @Override
  public OrderNumber nextNumber() {
    return new OrderNumber(++lastNumber);
  }

  @Override
  public Optional<Order> find(OrderId id) {
    return Optional.ofNullable(stored.get(id));
  }

  @Override
  public List<Order> list(Optional<CustomerId> customer, Filter filter, int limit) {
    Comparator<OrderCursor> oldestFirst =
        comparing(OrderCursor::placedAt).thenComparing(place -> place.number().value());
    return stored.values().stream()
        .filter(order -> customer.map(order.placement().customerId()::equals).orElse(true))
        .filter(order -> filter.status().map(order.status()::equals).orElse(true))
        .filter(
            order ->
                filter.from().map(from -> !order.history().placedAt().isBefore(from)).orElse(true))
        .filter(order -> filter.to().map(order.history().placedAt()::isBefore).orElse(true))
        .filter(
            order ->
                filter
                    .after()
                    .map(after -> oldestFirst.compare(placeOf(order), after) < 0)
                    .orElse(true))
        .filter(order -> filter.number().map(order.placement().number()::equals).orElse(true))
        .filter(order -> filter.name().map(name -> hasName(order, name)).orElse(true))
        .sorted(comparing(FakeOrders::placeOf, oldestFirst.reversed()))
        .limit(limit)
        .toList();
  }

  private boolean hasName(Order order, String typed) {
    return Stream.of(
            order.placement().recipient(),
            customers.nameOf(order.placement().customerId()).orElse(""))
        .anyMatch(name -> ProductMatcher.hasEachWord(name, typed));
  }

  private static OrderCursor placeOf(Order order) {
    return new OrderCursor(order.history().placedAt(), order.placement().number());
  }

  @Override
  public Optional<Order> lock(OrderId id) {
    return find(id);
  }

  @Override
  public void add(Order order) {
    save(order);
  }

  @Override
  public void save(Order order) {
    stored.put(order.id(), Fixtures.reloaded(order));
  }
}
