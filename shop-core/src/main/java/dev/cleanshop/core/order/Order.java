package dev.cleanshop.core.order;

import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.OrderEvent.ItemsReleased;
import dev.cleanshop.core.order.OrderEvent.PaymentAbandoned;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderEvent.TrackingNumberCorrected;
import dev.cleanshop.core.order.OrderFault.ChangedWhilePaying;
import dev.cleanshop.core.order.OrderFault.DuplicateItem;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.OrderFault.LastItem;
import dev.cleanshop.core.order.OrderFault.NoSuchItem;
import dev.cleanshop.core.order.OrderFault.NotEditable;
import dev.cleanshop.core.order.OrderFault.NotShipped;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.AggregateRoot;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The order aggregate. A change returns a new order or the reason why not, and the constructor
 * refuses any state that the changes cannot lead to.
 *
 * @param payment the card payment that is under way, or that paid for the order. It is always for
 *     the present total: a change of lines abandons it.
 * @param events what has happened since the order was loaded
 */
@AggregateRoot
public record Order(
    Placement placement,
    Quote quote,
    History history,
    Optional<PaymentId> payment,
    Optional<String> trackingNumber,
    List<OrderEvent> events) {

  public Order {
    events = List.copyOf(events);
    if (trackingNumber.isPresent() != history.reached(SHIPPED).isPresent()) {
      throw new IllegalArgumentException("An order has a tracking number once it is shipped.");
    }
    boolean mayHavePayment = needsCharge(placement, quote) && history.status() != CANCELLED;
    boolean mustHavePayment = mayHavePayment && history.status() != PENDING;
    if (payment.isPresent() ? !mayHavePayment : mustHavePayment) {
      throw new IllegalArgumentException(
          "Only live card orders have a payment, and confirmed ones must.");
    }
  }

  public static Order place(Placement placement, Quote quote, Instant now) {
    return new Order(
        placement,
        quote,
        History.startingAt(now),
        Optional.empty(),
        Optional.empty(),
        List.of(new StatusReached(PENDING)));
  }

  public OrderId id() {
    return placement.id();
  }

  public OrderStatus status() {
    return history.status();
  }

  /** Whether confirming takes money from a card. */
  public boolean needsCharge() {
    return needsCharge(placement, quote);
  }

  private static boolean needsCharge(Placement placement, Quote quote) {
    return placement.paymentMethod() == PaymentMethod.CARD && !quote.total().equals(Money.ZERO);
  }

  public Result<Order> add(Line line) {
    if (status() != PENDING) return failure(new NotEditable(status()));
    if (quote.lineFor(line.sku()).isPresent()) return failure(new DuplicateItem(line.sku()));
    if (quote.lines().size() == Quote.MAX_LINES) return failure(new TooManyLines());
    return success(repriced(quote.with(line)));
  }

  public Result<Order> remove(Sku sku) {
    if (status() != PENDING) return failure(new NotEditable(status()));
    return Result.from(quote.lineFor(sku), () -> new NoSuchItem(sku))
        .ensure(line -> quote.lines().size() > 1, line -> new LastItem())
        .map(line -> repriced(quote.without(sku)).raising(new ItemsReleased(List.of(line.item()))));
  }

  /** Takes the adjustments that the pricing rules give for the present lines. */
  public Result<Order> adjust(List<Adjustment> adjustments) {
    if (status() != PENDING) return failure(new NotEditable(status()));
    return success(repriced(quote.withAdjustments(adjustments)));
  }

  /**
   * Gets ready to be charged. A payment that is already under way is kept, so attempts share it.
   */
  public Result<Order> openPayment(PaymentId fresh) {
    return moveTo(
        PROCESSING,
        () -> success(needsCharge() && payment.isEmpty() ? withPayment(Optional.of(fresh)) : this));
  }

  /** Accepts the order, provided that what was charged is still the payment that it waits for. */
  public Result<Order> confirm(Optional<PaymentId> charged, Instant now) {
    return moveTo(
        PROCESSING,
        () ->
            charged.equals(payment) && charged.isPresent() == needsCharge()
                ? success(reaching(PROCESSING, trackingNumber, now))
                : failure(new ChangedWhilePaying()));
  }

  public Result<Order> ship(String tracking, Instant now) {
    return moveTo(SHIPPED, () -> success(reaching(SHIPPED, Optional.of(tracking), now)));
  }

  /** Replaces a tracking number that was typed wrongly. */
  public Result<Order> correctTrackingNumber(String tracking) {
    if (trackingNumber.isEmpty()) return failure(new NotShipped());
    if (trackingNumber.get().equals(tracking)) return unchanged();
    var order = new Order(placement, quote, history, payment, Optional.of(tracking), events);
    return success(order.raising(new TrackingNumberCorrected()));
  }

  public Result<Order> deliver(Instant now) {
    return moveTo(DELIVERED, () -> success(reaching(DELIVERED, trackingNumber, now)));
  }

  public Result<Order> complete(Instant now) {
    return moveTo(COMPLETED, () -> success(reaching(COMPLETED, trackingNumber, now)));
  }

  /** Ends the order, and gives back its items and any money. */
  public Result<Order> cancel(Instant now) {
    return moveTo(
        CANCELLED,
        () ->
            success(
                withoutPayment(quote, history.then(CANCELLED, now))
                    .raising(new ItemsReleased(quote.items()))
                    .raising(new StatusReached(CANCELLED))));
  }

  /** Cancels the order, and records why. An order that is cancelled already keeps its reason. */
  public Result<Order> cancel(CancelReason reason, Instant now) {
    if (status() == CANCELLED) return unchanged();
    return cancel(now).map(order -> order.withoutPayment(quote, order.history.because(reason)));
  }

  /** Cancels the order if it is still unconfirmed. */
  public Result<Order> expire(Instant now) {
    return status() == PENDING ? cancel(CancelReason.EXPIRED, now) : unchanged();
  }

  /** Whether a card has paid for the order. If the order is cancelled, that money goes back. */
  public boolean wasPaidByCard() {
    return needsCharge() && history.reached(PROCESSING).isPresent();
  }

  /** Gives up a payment that is still under way. One that has paid for the order stays. */
  public Result<Order> abandon(PaymentId id) {
    return status() == PENDING && holds(id) ? success(withoutPayment(quote, history)) : unchanged();
  }

  /** Whether the order keeps, or may yet keep, the money taken under this id. */
  public boolean holds(PaymentId id) {
    return payment.equals(Optional.of(id));
  }

  /** Asking for the status that the order has is no error, so a client can safely ask again. */
  private Result<Order> moveTo(OrderStatus next, Supplier<Result<Order>> move) {
    if (status() == next) return unchanged();
    return status().leadsTo(next) ? move.get() : failure(new InvalidTransition(status(), next));
  }

  private Result<Order> unchanged() {
    return success(this).as(UNCHANGED);
  }

  private Order repriced(Quote changed) {
    return withoutPayment(changed, history);
  }

  private Order reaching(OrderStatus next, Optional<String> tracking, Instant now) {
    return new Order(placement, quote, history.then(next, now), payment, tracking, events)
        .raising(new StatusReached(next));
  }

  private Order withPayment(Optional<PaymentId> opened) {
    return new Order(placement, quote, history, opened, trackingNumber, events);
  }

  private Order withoutPayment(Quote newQuote, History newHistory) {
    var order =
        new Order(placement, newQuote, newHistory, Optional.empty(), trackingNumber, events);
    return payment.map(id -> order.raising(new PaymentAbandoned(id))).orElse(order);
  }

  private Order raising(OrderEvent event) {
    return new Order(
        placement,
        quote,
        history,
        payment,
        trackingNumber,
        Stream.concat(events.stream(), Stream.of(event)).toList());
  }
}
