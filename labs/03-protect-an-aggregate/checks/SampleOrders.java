package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.Fixtures;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Orders in each status, built without the methods that are under check. */
final class SampleOrders {
  /** What has happened to each order of {@link #all} since it was loaded. Two are equal. */
  static final List<OrderEvent> EARLIER_EVENTS =
      List.of(
          new OrderEvent.StatusReached(PENDING),
          new OrderEvent.ItemsReleased(List.of(aLine("MOUSE", "2.00", 2).item())),
          new OrderEvent.PaymentAbandoned(PaymentId.random()),
          new OrderEvent.ItemsReleased(List.of(aLine("CABLE", "2.00", 4).item())),
          new OrderEvent.ItemsReleased(List.of(aLine("MOUSE", "2.00", 2).item())));

  private SampleOrders() {}

  /** Every valid combination of price, payment method, history and payment. */
  static List<Order> all() {
    var orders = new ArrayList<Order>();
    for (PaymentMethod method : PaymentMethod.values()) {
      for (Quote quote : quotes()) {
        orders.addAll(allOf(anOrder(method, aLine("LAPTOP")).placement(), quote));
      }
    }
    return orders;
  }

  private static List<Order> allOf(Placement placement, Quote quote) {
    boolean charged =
        placement.paymentMethod() == PaymentMethod.CARD && quote.total().amount().signum() > 0;
    var orders = new ArrayList<Order>();
    try {
      for (History history : histories()) {
        Optional<String> tracking = history.reached(SHIPPED).map(time -> "TRACK-1");
        boolean paid = charged && history.status() != CANCELLED;
        Optional<PaymentId> payment = Optional.of(PaymentId.random()).filter(id -> paid);
        orders.add(new Order(placement, quote, history, payment, tracking, EARLIER_EVENTS));
        if (paid && history.status() == PENDING) {
          orders.add(
              new Order(placement, quote, history, Optional.empty(), tracking, EARLIER_EVENTS));
        }
      }
    } catch (IllegalArgumentException refused) {
      // The constructor is too strict. StateChecks builds the same orders, and says so in step 4.
      return List.of();
    }
    return orders;
  }

  /** Each has a laptop, two mice and three stickers. Only the total says whether it is free. */
  static List<Quote> quotes() {
    return List.of(
        quote("10.00", "4.00", "1.50"),
        quote("0", "0", "0"),
        quote("10.00", "0", "30.00"),
        quote("0", "0.01", "0"),
        quote("0", "0", "0")
            .withAdjustments(List.of(adjustment(Adjustment.Part.SURCHARGE, "3.00"))),
        quote("0", "4.00", "0")
            .withAdjustments(List.of(adjustment(Adjustment.Part.SHIPPING, "-4.00"))));
  }

  private static Quote quote(String price, String shipping, String discount) {
    List<Line> lines =
        List.of(aLine("MOUSE", price, 2), aLine("STICKER", "0", 3), aLine("LAPTOP", price, 1));
    return Fixtures.NO_TAX
        .quote(lines, ShippingOption.STANDARD, Money.of(shipping))
        .withAdjustments(
            discount.equals("0")
                ? List.of()
                : List.of(adjustment(Adjustment.Part.GOODS, "-" + discount)));
  }

  static Adjustment adjustment(Adjustment.Part part, String amount) {
    return new Adjustment("weekend", "Weekend", part, new BigDecimal(amount));
  }

  static List<History> histories() {
    History late = historyOf(Stream.of(PENDING, PROCESSING, CANCELLED));
    return Stream.concat(
            Stream.of(OrderStatus.values()).map(SampleOrders::historyUpTo),
            Stream.of(late, new History(late.entries(), Optional.of(CancelReason.BY_SHOP))))
        .toList();
  }

  static String describe(Order order) {
    return "a %s order by %s with a total of %s and %s payment"
        .formatted(
            order.status(),
            order.placement().paymentMethod(),
            order.quote().total(),
            order.payment().isPresent() ? "a" : "no");
  }

  /** The new events of an order of {@link #all}. It fails if the earlier ones are not kept. */
  static List<OrderEvent> newEventsOf(Order order, Object change) {
    assertThat(order.events())
        .as("The events after %s, which must begin with the earlier ones", change)
        .startsWith(EARLIER_EVENTS.toArray(OrderEvent[]::new));
    return order.events().subList(EARLIER_EVENTS.size(), order.events().size());
  }

  /** The event with which this order gives up its payment, if it has one. */
  static Stream<OrderEvent> abandoning(Order order) {
    return order.payment().stream().map(OrderEvent.PaymentAbandoned::new);
  }

  /** An order on invoice, for a laptop and two mice. */
  static Order in(OrderStatus status) {
    return in(PaymentMethod.INVOICE, status);
  }

  /** A card order has a payment, unless it is cancelled. */
  static Order in(PaymentMethod method, OrderStatus status) {
    boolean shipped = historyUpTo(status).reached(SHIPPED).isPresent();
    boolean paid = method == PaymentMethod.CARD && status != CANCELLED;
    return built(method, status, paid ? PaymentId.random() : null, shipped ? "TRACK-1" : null);
  }

  static Order built(PaymentMethod method, OrderStatus status, PaymentId payment, String tracking) {
    Order placed = anOrder(method, aLine("LAPTOP"), aLine("MOUSE", "5.00", 2));
    return new Order(
        placed.placement(),
        placed.quote(),
        historyUpTo(status),
        Optional.ofNullable(payment),
        Optional.ofNullable(tracking),
        List.of());
  }

  static History historyUpTo(OrderStatus status) {
    return historyOf(
        status == CANCELLED
            ? Stream.of(PENDING, CANCELLED)
            : Stream.of(OrderStatus.values()).limit(status.ordinal() + 1));
  }

  static History historyOf(Stream<OrderStatus> path) {
    return new History(path.map(step -> new History.Entry(step, NOW)).toList());
  }

  /** One event may hold all items, or each item may have an event of its own. */
  static List<Item> itemsReleasedBy(List<OrderEvent> events) {
    return events.stream()
        .flatMap(
            event ->
                event instanceof OrderEvent.ItemsReleased released
                    ? released.items().stream()
                    : Stream.empty())
        .toList();
  }
}
