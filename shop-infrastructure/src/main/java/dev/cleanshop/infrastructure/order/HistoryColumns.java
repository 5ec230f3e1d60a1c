package dev.cleanshop.infrastructure.order;

import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;

import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.History.Entry;
import dev.cleanshop.core.order.OrderStatus;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When an order reached each status, and why it was cancelled. */
@Embeddable
record HistoryColumns(
    Instant placedAt,
    @Nullable Instant confirmedAt,
    @Nullable Instant shippedAt,
    @Nullable Instant deliveredAt,
    @Nullable Instant completedAt,
    @Nullable Instant cancelledAt,
    @Enumerated(EnumType.STRING) @Nullable CancelReason cancelReason) {

  static HistoryColumns of(History history) {
    return new HistoryColumns(
        history.placedAt(),
        history.reached(PROCESSING).orElse(null),
        history.reached(SHIPPED).orElse(null),
        history.reached(DELIVERED).orElse(null),
        history.reached(COMPLETED).orElse(null),
        history.reached(CANCELLED).orElse(null),
        history.cancelReason().orElse(null));
  }

  /** The statuses are declared in the order in which an order can reach them. */
  History toHistory() {
    return new History(
        Stream.of(OrderStatus.values())
            .flatMap(status -> Stream.ofNullable(timeOf(status)).map(at -> new Entry(status, at)))
            .toList(),
        Optional.ofNullable(cancelReason));
  }

  private @Nullable Instant timeOf(OrderStatus status) {
    return switch (status) {
      case PENDING -> placedAt;
      case PROCESSING -> confirmedAt;
      case SHIPPED -> shippedAt;
      case DELIVERED -> deliveredAt;
      case COMPLETED -> completedAt;
      case CANCELLED -> cancelledAt;
    };
  }
}
