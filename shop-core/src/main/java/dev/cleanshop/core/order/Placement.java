package dev.cleanshop.core.order;

import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.role.ValueObject;
import java.time.Instant;
import java.util.Optional;

/**
 * The header of an order: what is settled when an order is placed, and never changes.
 *
 * @param recipient the name on the parcel
 * @param payBy when the order expires unless it is confirmed. An order that an earlier release
 *     stored may not have this.
 */
@ValueObject
public record Placement(
    OrderId id,
    OrderNumber number,
    CustomerId customerId,
    Address shippingAddress,
    PaymentMethod paymentMethod,
    String recipient,
    Optional<Instant> payBy) {

  /**
   * @deprecated Use the longer constructor. This one leaves out the recipient.
   */
  @Deprecated
  public Placement(
      OrderId id,
      OrderNumber number,
      CustomerId customerId,
      Address shippingAddress,
      PaymentMethod paymentMethod) {
    this(id, number, customerId, shippingAddress, paymentMethod, "", Optional.empty());
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the time at which the order
   *     expires.
   */
  @Deprecated
  public Placement(
      OrderId id,
      OrderNumber number,
      CustomerId customerId,
      Address shippingAddress,
      PaymentMethod paymentMethod,
      String recipient) {
    this(id, number, customerId, shippingAddress, paymentMethod, recipient, Optional.empty());
  }
}
