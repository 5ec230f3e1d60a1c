package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.order.OrderStatus.PENDING;

import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.pricing.AdjustmentView;
import dev.cleanshop.usecases.pricing.LineView;
import dev.cleanshop.usecases.pricing.QuoteView;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An order as callers see it.
 *
 * @param baseShipping the shipping fee before its adjustments
 * @param payBy when a pending order expires
 * @param paidByCard whether a card has paid for the order. If the order is cancelled, that money
 *     goes back.
 */
public record OrderView(
    UUID id,
    String number,
    UUID customerId,
    OrderStatus status,
    List<LineView> items,
    BigDecimal subtotal,
    BigDecimal discount,
    BigDecimal baseShipping,
    BigDecimal shipping,
    BigDecimal surcharge,
    BigDecimal tax,
    BigDecimal total,
    List<AdjustmentView> adjustments,
    String currency,
    String recipient,
    PostalAddress shippingAddress,
    ShippingOption shippingOption,
    PaymentMethod paymentMethod,
    Instant placedAt,
    @Nullable String trackingNumber,
    List<History.Entry> history,
    @Nullable Instant payBy,
    boolean paidByCard,
    @Nullable CancelReason cancelReason) {

  public static OrderView of(Order order) {
    Placement placement = order.placement();
    QuoteView bill = QuoteView.of(order.quote());
    return new OrderView(
        placement.id().value(),
        placement.number().toString(),
        placement.customerId().value(),
        order.status(),
        bill.items(),
        bill.subtotal(),
        bill.discount(),
        bill.baseShipping(),
        bill.shipping(),
        bill.surcharge(),
        bill.tax(),
        bill.total(),
        bill.adjustments(),
        bill.currency(),
        placement.recipient(),
        PostalAddress.of(placement.shippingAddress()),
        bill.shippingOption(),
        placement.paymentMethod(),
        order.history().placedAt(),
        order.trackingNumber().orElse(null),
        order.history().entries(),
        placement.payBy().filter(time -> order.status() == PENDING).orElse(null),
        order.wasPaidByCard(),
        order.history().cancelReason().orElse(null));
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the adjustments and the recipient.
   */
  @Deprecated
  public OrderView(
      UUID id,
      String number,
      UUID customerId,
      OrderStatus status,
      List<LineView> items,
      BigDecimal subtotal,
      BigDecimal shipping,
      BigDecimal tax,
      BigDecimal total,
      String currency,
      PostalAddress shippingAddress,
      ShippingOption shippingOption,
      PaymentMethod paymentMethod,
      Instant placedAt,
      @Nullable String trackingNumber,
      List<History.Entry> history) {
    this(
        id,
        number,
        customerId,
        status,
        items,
        subtotal,
        BigDecimal.ZERO,
        shipping,
        shipping,
        BigDecimal.ZERO,
        tax,
        total,
        List.of(),
        currency,
        "",
        shippingAddress,
        shippingOption,
        paymentMethod,
        placedAt,
        trackingNumber,
        history);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code payBy}, the card payment and
   *     the reason for a cancellation.
   */
  @Deprecated
  public OrderView(
      UUID id,
      String number,
      UUID customerId,
      OrderStatus status,
      List<LineView> items,
      BigDecimal subtotal,
      BigDecimal discount,
      BigDecimal baseShipping,
      BigDecimal shipping,
      BigDecimal surcharge,
      BigDecimal tax,
      BigDecimal total,
      List<AdjustmentView> adjustments,
      String currency,
      String recipient,
      PostalAddress shippingAddress,
      ShippingOption shippingOption,
      PaymentMethod paymentMethod,
      Instant placedAt,
      @Nullable String trackingNumber,
      List<History.Entry> history) {
    this(
        id,
        number,
        customerId,
        status,
        items,
        subtotal,
        discount,
        baseShipping,
        shipping,
        surcharge,
        tax,
        total,
        adjustments,
        currency,
        recipient,
        shippingAddress,
        shippingOption,
        paymentMethod,
        placedAt,
        trackingNumber,
        history,
        null,
        false,
        null);
  }
}
