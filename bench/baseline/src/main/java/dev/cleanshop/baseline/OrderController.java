package dev.cleanshop.baseline;

import jakarta.validation.Valid;
import java.net.URI;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderController {

  private final OrderService orders;

  OrderController(OrderService orders) {
    this.orders = orders;
  }

  @PostMapping("/api/orders")
  ResponseEntity<OrderResponse> place(
      @AuthenticationPrincipal Jwt token,
      @RequestHeader("Idempotency-Key") String key,
      @Valid @RequestBody OrderRequest request) {
    OrderResponse order = orders.place(UUID.fromString(token.getSubject()), key, request);
    return ResponseEntity.created(URI.create("/api/orders/" + order.id())).body(order);
  }
}
