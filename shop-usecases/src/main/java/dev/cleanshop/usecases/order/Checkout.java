package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.result.Results.combine;

import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Results;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.role.ApplicationService;
import dev.cleanshop.usecases.pricing.Buyer;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.usecases.pricing.Pricing;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * Turns items into an order. {@link PlaceOrder} and the checkout of a cart both use it, inside
 * their own transaction.
 */
@ApplicationService
public final class Checkout {

  private final Pricing pricing;
  private final Stock stock;
  private final Orders orders;
  private final OrderEvents events;
  private final Clock clock;
  private final CustomerDirectory customers;

  public Checkout(
      Pricing pricing,
      Stock stock,
      Orders orders,
      OrderEvents events,
      Clock clock,
      CustomerDirectory customers) {
    this.pricing = pricing;
    this.stock = stock;
    this.orders = orders;
    this.events = events;
    this.clock = clock;
    this.customers = customers;
  }

  public Result<Order> place(OrderId id, CustomerId customer, List<Item> items, Terms terms) {
    List<Result<Line>> lines = pricing.linesFor(items);
    // Both steps always run, so that the buyer hears of every problem in one answer.
    Result<Quote> priced = priceItems(lines, customer, terms);
    Result<Unit> reserved = reserveStock(lines, items);

    return combine(priced, reserved, (quote, done) -> placeOrder(id, customer, quote, terms))
        .onSuccess(orders::add)
        .onSuccess(events::publish);
  }

  private Result<Quote> priceItems(List<Result<Line>> lines, CustomerId customer, Terms terms) {
    var buyer = new Buyer(customer, terms.shippingAddress());
    return pricing.quote(lines, terms.shippingOption(), buyer).flatMap(terms::accept);
  }

  /** Reserves the lines that are on sale. If the order fails, the rollback returns the stock. */
  private Result<Unit> reserveStock(List<Result<Line>> lines, List<Item> items) {
    List<Item> onSale = Results.partition(lines).values().stream().map(Line::item).toList();
    return stock.reserve(onSale).mapFaults(fault -> ItemInput.locate(fault, items));
  }

  public UUID nextId() {
    return orders.nextId().value();
  }

  /** Places the order, unless an earlier attempt has done that. Then it loads that order. */
  public Result<Order> once(Idempotency.Attempt attempt, Function<OrderId, Result<Order>> place) {
    var id = new OrderId(attempt.id());
    return attempt.isRepeat() ? Result.success(orders.find(id).orElseThrow()) : place.apply(id);
  }

  private Order placeOrder(OrderId id, CustomerId customer, Quote quote, Terms terms) {
    String recipient = terms.recipient().or(() -> customers.nameOf(customer)).orElse("");
    Instant now = clock.instant();
    var placement =
        new Placement(
            id,
            orders.nextNumber(),
            customer,
            terms.shippingAddress(),
            terms.paymentMethod(),
            recipient,
            Optional.of(events.payBy(now)));
    return Order.place(placement, quote, now);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the customers, so an order without
   *     a recipient does not get the customer's name.
   */
  @Deprecated
  public Checkout(Pricing pricing, Stock stock, Orders orders, OrderEvents events, Clock clock) {
    this(pricing, stock, orders, events, clock, CustomerDirectory.EMPTY);
  }
}
