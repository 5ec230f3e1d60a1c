package dev.cleanshop.baseline;

import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface ProductRepository extends JpaRepository<Product, String> {

  @Modifying
  @Query("update Product set stock = stock - :quantity where sku = :sku and stock >= :quantity")
  int takeStock(String sku, long quantity);
}
