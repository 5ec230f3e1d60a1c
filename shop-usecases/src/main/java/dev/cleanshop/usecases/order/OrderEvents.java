package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;

import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.ItemsReleased;
import dev.cleanshop.core.order.OrderEvent.PaymentAbandoned;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderEvent.TrackingNumberCorrected;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.usecases.job.Jobs;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Reacts to the domain events of an order. It runs in the order's transaction. So it stores a job
 * for anything that needs another system, and the job runs after the commit.
 */
public final class OrderEvents {

  private final Stock stock;
  private final Jobs jobs;
  private final Duration hold;

  /** {@code hold} is how long an unconfirmed order keeps its stock. */
  public OrderEvents(Stock stock, Jobs jobs, Duration hold) {
    this.stock = stock;
    this.jobs = jobs;
    this.hold = hold;
  }

  void publish(Order order) {
    for (OrderEvent event : order.events()) {
      if (event instanceof ItemsReleased released) {
        stock.release(released.items());
      } else if (event instanceof PaymentAbandoned abandoned) {
        jobs.enqueue(new RefundPayment.Input(order.id().value(), abandoned.payment().value()));
      } else if (event instanceof TrackingNumberCorrected) {
        jobs.enqueue(new SendTrackingMail.Input(order.id().value(), UUID.randomUUID()));
      } else if (event instanceof StatusReached reached) {
        onReaching(reached.status(), order);
      } else {
        throw new IllegalStateException("Nothing reacts to " + event.getClass().getName());
      }
    }
  }

  /** When an order that is placed at this time expires. */
  Instant payBy(Instant placedAt) {
    return placedAt.plus(hold);
  }

  Instant expiryOf(Order order) {
    return order.placement().payBy().orElseGet(() -> payBy(order.history().placedAt()));
  }

  private void onReaching(OrderStatus status, Order order) {
    UUID id = order.id().value();
    switch (status) {
      case PENDING -> jobs.schedule(new ExpireOrder.Input(id), expiryOf(order));
      case PROCESSING, SHIPPED, CANCELLED -> jobs.enqueue(new SendOrderMail.Input(id, status));
      case DELIVERED, COMPLETED -> {}
    }
  }
}
