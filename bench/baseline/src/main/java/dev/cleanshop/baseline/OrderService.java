package dev.cleanshop.baseline;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.server.ResponseStatusException;

@Service
class OrderService {

  private static final Logger LOG = LoggerFactory.getLogger(OrderService.class);
  private static final Duration HOLD = Duration.ofMinutes(30);
  private static final BigDecimal EXPRESS_FEE = new BigDecimal("9.99");

  private final ProductRepository products;
  private final OrderRepository orders;

  OrderService(ProductRepository products, OrderRepository orders) {
    this.products = products;
    this.orders = orders;
  }

  /** Of two concurrent requests with one key, the unique constraint rolls the second back. */
  @Transactional
  OrderResponse place(UUID customer, String key, OrderRequest request) {
    ShopOrder order =
        orders.findByKey(customer, key).orElseGet(() -> create(customer, key, request));
    if (order.requestHash != request.hashCode()) {
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "The key was used for another request.");
    }
    return OrderResponse.of(order);
  }

  private ShopOrder create(UUID customer, String key, OrderRequest request) {
    var order = new ShopOrder();
    order.customerId = customer;
    order.status = "PENDING";
    order.street = request.shippingAddress().street();
    order.city = request.shippingAddress().city();
    order.country = request.shippingAddress().country();
    order.shippingOption = request.shippingOption();
    order.paymentMethod = request.paymentMethod();
    order.total = request.shippingOption().equals("EXPRESS") ? EXPRESS_FEE : BigDecimal.ZERO;
    order.placedAt = Instant.now();
    order.expiresAt = order.placedAt.plus(HOLD);
    order.idempotencyKey = key;
    order.requestHash = request.hashCode();
    addLines(order, request.items());
    orders.save(order);
    LOG.info("Placed order {}", order.id);
    return order;
  }

  /** The stock is taken in the order of the SKUs, so two orders never wait for each other. */
  private void addLines(ShopOrder order, List<OrderRequest.Item> items) {
    Map<String, Product> bySku =
        products.findAllById(items.stream().map(OrderRequest.Item::sku).toList()).stream()
            .collect(toMap(product -> product.sku, product -> product));
    for (OrderRequest.Item item :
        items.stream().sorted(comparing(OrderRequest.Item::sku)).toList()) {
      Product product = bySku.remove(item.sku());
      if (product == null || !product.active) {
        throw new ResponseStatusException(
            HttpStatus.UNPROCESSABLE_CONTENT, item.sku() + " is not for sale, or is repeated.");
      }
      if (products.takeStock(item.sku(), item.quantity()) == 0) {
        throw new ResponseStatusException(HttpStatus.CONFLICT, item.sku() + " is out of stock.");
      }
      order.lines.add(
          new ShopOrder.Line(product.sku, product.name, product.price, item.quantity()));
      order.total = order.total.add(product.price.multiply(BigDecimal.valueOf(item.quantity())));
    }
  }
}
