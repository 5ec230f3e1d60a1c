package dev.cleanshop.baseline;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;

@Entity
class Product {
  @Id String sku;
  String name;
  BigDecimal price;
  boolean active;
  long stock;
}
