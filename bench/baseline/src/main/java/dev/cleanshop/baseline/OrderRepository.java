package dev.cleanshop.baseline;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface OrderRepository extends JpaRepository<ShopOrder, Long> {

  @Query("from ShopOrder where customerId = :customer and idempotencyKey = :key")
  Optional<ShopOrder> findByKey(UUID customer, String key);
}
