package dev.cleanshop.core.order;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleanshop.core.Fixtures;
import dev.cleanshop.core.order.OrderEvent.ItemsReleased;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.result.Result;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderLifeTest {

  private static Result<Order> move(Order order, OrderStatus to) {
    return switch (to) {
      case PENDING -> success(order);
      case PROCESSING -> order.confirm(Optional.empty(), NOW);
      case SHIPPED -> order.ship("TRACK-1", NOW);
      case DELIVERED -> order.deliver(NOW);
      case COMPLETED -> order.complete(NOW);
      case CANCELLED -> order.cancel(NOW);
    };
  }

  private static Order anOrderThatIs(OrderStatus status) {
    Order order = anOrder();
    for (OrderStatus step :
        status == CANCELLED ? EnumSet.of(CANCELLED) : EnumSet.range(PENDING, status)) {
      order = move(order, step).orElseThrow();
    }
    return Fixtures.reloaded(order);
  }

  @ParameterizedTest
  @CsvSource({
    "PENDING, PROCESSING CANCELLED",
    "PROCESSING, SHIPPED CANCELLED",
    "SHIPPED, DELIVERED",
    "DELIVERED, COMPLETED",
    "COMPLETED, ''",
    "CANCELLED, ''"
  })
  void anOrderFollowsTheArrowsAndNoOthers(OrderStatus from, String allowed) {
    Order order = anOrderThatIs(from);

    for (OrderStatus to : EnumSet.range(PROCESSING, CANCELLED)) {
      Result<Order> moved = move(order, to);
      if (to == from) {
        assertThat(moved).succeededAs(UNCHANGED).succeededWith(order);
      } else if (allowed.contains(to.name())) {
        assertThat(moved.orElseThrow().events()).contains(new StatusReached(to));
      } else {
        assertThat(moved).failedWith("order.invalid_transition");
      }
    }
  }

  @Test
  void theHistoryTellsEachStep() {
    Order order = anOrderThatIs(COMPLETED);

    assertThat(order.history().entries())
        .extracting(History.Entry::status)
        .containsExactly(PENDING, PROCESSING, SHIPPED, DELIVERED, COMPLETED);
    assertThat(order.trackingNumber()).contains("TRACK-1");
  }

  @Test
  void cancellingReleasesTheItemsOnce() {
    Order cancelled = anOrder().cancel(NOW).flatMap(order -> order.cancel(NOW)).orElseThrow();

    assertThat(cancelled.events())
        .containsExactly(
            new ItemsReleased(List.of(aLine("LAPTOP").item())), new StatusReached(CANCELLED));
  }

  @Test
  void onlyAnUnconfirmedOrderExpires() {
    assertThat(anOrder().expire(NOW).map(Order::status)).succeededWith(CANCELLED);
    assertThat(anOrderThatIs(PROCESSING).expire(NOW).map(Order::status))
        .succeededAs(UNCHANGED)
        .succeededWith(PROCESSING);
  }

  @Test
  void anImpossibleOrderCannotBeBuilt() {
    Order shipped = anOrderThatIs(SHIPPED);
    var pending = new History.Entry(PENDING, NOW);
    var delivered = new History.Entry(DELIVERED, NOW);

    assertThatThrownBy(() -> new History(List.of())).hasMessageContaining("starts as pending");
    assertThatThrownBy(() -> new History(List.of(delivered)))
        .hasMessageContaining("starts as pending");
    assertThatThrownBy(() -> new History(List.of(pending, delivered)))
        .hasMessageContaining("No order takes these steps");
    assertThatThrownBy(() -> Fixtures.reloadedWith(shipped, Optional.empty(), Optional.empty()))
        .hasMessageContaining("tracking number");
  }

  @Test
  void anOrderCountsAsASaleFromItsConfirmationUnlessItIsCancelled() {
    assertThat(OrderStatus.sales())
        .containsExactly(
            OrderStatus.PROCESSING,
            OrderStatus.SHIPPED,
            OrderStatus.DELIVERED,
            OrderStatus.COMPLETED);
  }

  @Test
  void onlyAConfirmedOrderIsReadyToShip() {
    assertThat(OrderStatus.SHIPPED.predecessors()).containsExactly(OrderStatus.PROCESSING);
  }

  @Test
  void aCancelledOrderKeepsItsFirstReason() {
    Order expired = anOrder().expire(NOW).orElseThrow();

    assertThat(expired.history().cancelReason()).contains(CancelReason.EXPIRED);
    assertThat(expired.cancel(CancelReason.BY_SHOP, NOW)).succeededWith(expired);
    assertThat(anOrderThatIs(OrderStatus.SHIPPED).cancel(CancelReason.BY_SHOP, NOW))
        .failedWith(OrderFault.InvalidTransition.class);
    assertThatThrownBy(() -> anOrder().history().because(CancelReason.BY_BUYER))
        .hasMessageContaining("Only a cancelled order");
  }

  @Test
  void onlyAShippedOrderGetsAnotherTrackingNumber() {
    Order shipped = anOrderThatIs(OrderStatus.SHIPPED);
    Order corrected = shipped.correctTrackingNumber("TRACK-2").orElseThrow();

    assertThat(corrected.trackingNumber()).contains("TRACK-2");
    assertThat(corrected.events()).containsExactly(new OrderEvent.TrackingNumberCorrected());
    assertThat(shipped.correctTrackingNumber("TRACK-1")).succeededWith(shipped);
    assertThat(anOrder().correctTrackingNumber("TRACK-2")).failedWith(OrderFault.NotShipped.class);
  }
}
