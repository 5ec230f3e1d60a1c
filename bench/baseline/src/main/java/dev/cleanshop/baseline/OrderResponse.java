package dev.cleanshop.baseline;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

record OrderResponse(
    long id,
    String status,
    List<ShopOrder.Line> items,
    BigDecimal total,
    OrderRequest.Address shippingAddress,
    String shippingOption,
    String paymentMethod,
    Instant placedAt,
    Instant payBy) {

  static OrderResponse of(ShopOrder order) {
    return new OrderResponse(
        order.id,
        order.status,
        List.copyOf(order.lines),
        order.total,
        new OrderRequest.Address(order.street, order.city, order.country),
        order.shippingOption,
        order.paymentMethod,
        order.placedAt,
        order.expiresAt);
  }
}
