package dev.cleanshop.baseline;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
class ShopOrder {

  @Embeddable
  record Line(String sku, String name, BigDecimal unitPrice, int quantity) {}

  @Id
  @GeneratedValue(generator = "order_id")
  @SequenceGenerator(name = "order_id", sequenceName = "order_id")
  Long id;

  UUID customerId;
  String status;
  String street;
  String city;
  String country;
  String shippingOption;
  String paymentMethod;
  BigDecimal total;
  Instant placedAt;
  Instant expiresAt;
  String idempotencyKey;
  int requestHash;
  @Version @Nullable Long version;

  @ElementCollection
  @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
  List<Line> lines = new ArrayList<>();
}
