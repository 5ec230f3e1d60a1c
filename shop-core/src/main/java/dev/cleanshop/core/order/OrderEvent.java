package dev.cleanshop.core.order;

import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.role.DomainEvent;
import java.util.List;

/** Something that happened to an order, and that the rest of the shop may have to act on. */
@DomainEvent
public sealed interface OrderEvent {

  /** The order got a new status. Placing it gives it its first. */
  record StatusReached(OrderStatus status) implements OrderEvent {}

  /** The order was shipped, and now has another tracking number. */
  record TrackingNumberCorrected() implements OrderEvent {}

  /** The order holds these items no longer. */
  record ItemsReleased(List<Item> items) implements OrderEvent {}

  /**
   * The order will never keep this payment, so whatever was or will be taken for it must go back.
   */
  record PaymentAbandoned(PaymentId payment) implements OrderEvent {}
}
