package dev.cleanshop.usecases.order;

import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.role.Port;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The stored orders. */
@Port
public interface Orders {

  /**
   * Which orders to list.
   *
   * @param from placed at or after this time
   * @param to placed before this time
   * @param after only those that come after this place in the list
   * @param name words that must all be in the name of the recipient, or all in the name of the
   *     customer. Letter case and accents do not matter, and a part of a word is enough
   */
  record Filter(
      Optional<OrderStatus> status,
      Optional<Instant> from,
      Optional<Instant> to,
      Optional<OrderCursor> after,
      Optional<OrderNumber> number,
      Optional<String> name) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the order number.
     */
    @Deprecated
    public Filter(
        Optional<OrderStatus> status,
        Optional<Instant> from,
        Optional<Instant> to,
        Optional<OrderCursor> after) {
      this(status, from, to, after, Optional.empty(), Optional.empty());
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the name.
     */
    @Deprecated
    public Filter(
        Optional<OrderStatus> status,
        Optional<Instant> from,
        Optional<Instant> to,
        Optional<OrderCursor> after,
        Optional<OrderNumber> number) {
      this(status, from, to, after, number, Optional.empty());
    }
  }

  OrderId nextId();

  OrderNumber nextNumber();

  Optional<Order> find(OrderId id);

  /** Newest first, of one customer or of all. */
  List<Order> list(Optional<CustomerId> customer, Filter filter, int limit);

  /** Loads the order, and makes others who want to change it wait until the transaction ends. */
  Optional<Order> lock(OrderId id);

  void add(Order order);

  /** Stores a change to an order that this transaction has locked. */
  void save(Order order);
}
