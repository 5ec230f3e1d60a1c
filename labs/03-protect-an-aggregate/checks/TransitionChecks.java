package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.ItemsReleased;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderFault.ChangedWhilePaying;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.SuccessKind;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tries every change of the status on every kind of order, in every status. */
class TransitionChecks {
  private static final Instant LATER = NOW.plusSeconds(60);
  private static final String WRONG_PAYMENT = "confirm with another payment";

  private static final Map<OrderStatus, Set<OrderStatus>> ARROWS =
      Map.of(
          PENDING, Set.of(PROCESSING, CANCELLED),
          PROCESSING, Set.of(SHIPPED, CANCELLED),
          SHIPPED, Set.of(DELIVERED),
          DELIVERED, Set.of(COMPLETED),
          COMPLETED, Set.of(),
          CANCELLED, Set.of());

  private record Move(
      Order order, String method, OrderStatus to, Function<Order, Result<Order>> how) {
    Result<Order> make() {
      return how.apply(order);
    }

    boolean isRepeat() {
      return order.status() == to;
    }

    boolean followsAnArrow() {
      return ARROWS.get(order.status()).contains(to);
    }

    @Override
    public String toString() {
      return "Order.%s on %s".formatted(method, SampleOrders.describe(order));
    }
  }

  @Check(step = 3, rule = "Every change without an arrow fails, and the fault names both statuses.")
  void everyOtherMoveFails() {
    for (Move move : allMoves()) {
      if (move.followsAnArrow() || move.isRepeat()) continue;
      assertThat(move.make().faults())
          .as("The faults of %s", move)
          .containsExactly(new InvalidTransition(move.order().status(), move.to()));
    }
  }

  @Check(step = 3, rule = "In every status, a repeated request gets the order exactly as it is.")
  void everyRepeatChangesNothing() {
    for (Move move : allMoves()) {
      if (!move.isRepeat()) continue;
      assertThat(move.make())
          .as("%s", move)
          .succeededAs(SuccessKind.UNCHANGED)
          .succeededWith(move.order());
    }
  }

  @Check(
      step = 3,
      rule = "Every change along an arrow is made, with the given time and with its event.",
      guard = true)
  void everyArrowIsOpen() {
    for (Move move : movesAlongArrows()) {
      Result<Order> result = move.make();

      assertThat(result).as("%s", move).succeededAs(SuccessKind.OK);
      Order before = move.order();
      Order after = result.orElseThrow();
      var entries = new ArrayList<>(before.history().entries());
      entries.add(new History.Entry(move.to(), LATER));
      assertThat(after.history().entries()).as("The history after %s", move).isEqualTo(entries);
      assertThat(after.quote()).as("The quote after %s", move).isEqualTo(before.quote());
      assertThat(after.payment())
          .as("The payment after %s", move)
          .isEqualTo(move.to() == CANCELLED ? Optional.empty() : before.payment());
      assertThat(after.trackingNumber())
          .as("The tracking number after %s", move)
          .isEqualTo(move.to() == SHIPPED ? Optional.of("TRACK-2") : before.trackingNumber());
      if (move.to() == CANCELLED) continue;
      assertThat(withoutReleases(SampleOrders.newEventsOf(after, move)))
          .as("The new events after %s", move)
          .containsExactly(new StatusReached(move.to()));
    }
  }

  @Check(
      step = 3,
      rule = "A change along an arrow can still fail with its own fault.",
      guard = true)
  void keepsTheFaultOfAMove() {
    for (Move move : allMoves()) {
      if (!move.followsAnArrow() || !move.method().equals(WRONG_PAYMENT)) continue;
      assertThat(move.make().faults())
          .as("The faults of %s", move)
          .containsExactly(new ChangedWhilePaying());
    }
  }

  @Check(
      step = 3,
      rule = "Opening a payment is allowed like confirming, but changes only the payment.",
      guard = true)
  void aPaymentIsOpened() {
    PaymentId fresh = PaymentId.random();
    for (Order order : SampleOrders.all()) {
      if (order.status() != PENDING) continue;
      Optional<PaymentId> payment =
          order.payment().or(() -> Optional.of(fresh).filter(id -> order.needsCharge()));
      var expected =
          new Order(
              order.placement(),
              order.quote(),
              order.history(),
              payment,
              Optional.empty(),
              order.events());

      assertThat(order.openPayment(fresh))
          .as("Order.openPayment on %s", SampleOrders.describe(order))
          .succeededWith(expected);
    }
  }

  @Check(step = 3, rule = "OrderStatus still has exactly the arrows of the lab.", guard = true)
  @Look("`OrderStatus.leadsTo`. It was right as it was.")
  void theArrowsAreUnchanged() {
    for (OrderStatus from : OrderStatus.values()) {
      assertThat(Stream.of(OrderStatus.values()).filter(from::leadsTo))
          .as("The statuses that %s leads to", from)
          .containsExactlyInAnyOrderElementsOf(ARROWS.get(from));
    }
  }

  @Check(step = 5, rule = "Every cancellation releases the items, and no other change does.")
  void onlyCancellingReleases() {
    for (Move move : movesAlongArrows()) {
      List<OrderEvent> events = SampleOrders.newEventsOf(move.make().orElseThrow(), move);
      if (move.to() == CANCELLED) {
        expectCancellation(move.order(), events, move.toString());
      } else {
        assertThat(events)
            .as("The new events after %s", move)
            .containsExactly(new StatusReached(move.to()));
      }
    }
  }

  @Check(step = 5, rule = "A cancelled order keeps its reason, and only a pending order expires.")
  void everyReasonReleases() {
    for (Order order : SampleOrders.all()) {
      String expiring = "Order.expire on " + SampleOrders.describe(order);
      if (order.status() == PENDING) {
        Order expired = order.expire(LATER).orElseThrow();
        expectCancellation(order, SampleOrders.newEventsOf(expired, expiring), expiring);
        assertThat(expired.history().cancelReason())
            .as("The reason after %s", expiring)
            .contains(CancelReason.EXPIRED);
      } else {
        assertThat(order.expire(LATER))
            .as(expiring)
            .succeededAs(SuccessKind.UNCHANGED)
            .succeededWith(order);
      }
      if (!ARROWS.get(order.status()).contains(CANCELLED)) continue;
      for (CancelReason reason : CancelReason.values()) {
        String change = "cancelling %s as %s".formatted(SampleOrders.describe(order), reason);
        Order cancelled = order.cancel(reason, LATER).orElseThrow();
        expectCancellation(order, SampleOrders.newEventsOf(cancelled, change), change);
        assertThat(cancelled.history().cancelReason())
            .as("The reason after %s", change)
            .contains(reason);
      }
    }
  }

  @Check(step = 5, rule = "Giving up a payment releases no items.", guard = true)
  void abandoningReleasesNothing() {
    Order paying = SampleOrders.in(CARD, PENDING);

    assertThat(paying.abandon(paying.payment().orElseThrow()).orElseThrow().events())
        .as("The events after Order.abandon")
        .containsExactlyElementsOf(SampleOrders.abandoning(paying).toList());
  }

  private static void expectCancellation(Order before, List<OrderEvent> events, String change) {
    assertThat(SampleOrders.itemsReleasedBy(events))
        .as("The items that are released by %s", change)
        .containsExactlyInAnyOrderElementsOf(before.quote().items());
    assertThat(withoutReleases(events))
        .as("The other new events after %s", change)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(SampleOrders.abandoning(before), Stream.of(new StatusReached(CANCELLED)))
                .toList());
  }

  private static List<OrderEvent> withoutReleases(List<OrderEvent> events) {
    return events.stream().filter(event -> !(event instanceof ItemsReleased)).toList();
  }

  /** Opening a payment does not change the status, and confirming needs any payment first. */
  private static List<Move> movesAlongArrows() {
    return allMoves().stream()
        .filter(move -> move.followsAnArrow() && !move.method().equals("openPayment"))
        .filter(move -> !move.method().equals(WRONG_PAYMENT))
        .filter(
            move ->
                move.to() != PROCESSING
                    || move.order().payment().isPresent() == move.order().needsCharge())
        .toList();
  }

  private static List<Move> allMoves() {
    return SampleOrders.all().stream().flatMap(order -> movesOf(order).stream()).toList();
  }

  private static List<Move> movesOf(Order order) {
    return List.of(
        new Move(order, "confirm", PROCESSING, it -> it.confirm(it.payment(), LATER)),
        new Move(
            order,
            WRONG_PAYMENT,
            PROCESSING,
            it -> it.confirm(Optional.of(PaymentId.random()), LATER)),
        new Move(order, "openPayment", PROCESSING, it -> it.openPayment(PaymentId.random())),
        new Move(order, "ship", SHIPPED, it -> it.ship("TRACK-2", LATER)),
        new Move(order, "deliver", DELIVERED, it -> it.deliver(LATER)),
        new Move(order, "complete", COMPLETED, it -> it.complete(LATER)),
        new Move(order, "cancel", CANCELLED, it -> it.cancel(LATER)),
        new Move(order, "cancel", CANCELLED, it -> it.cancel(CancelReason.BY_BUYER, LATER)));
  }
}
