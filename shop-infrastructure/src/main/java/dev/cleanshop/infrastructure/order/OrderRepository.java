package dev.cleanshop.infrastructure.order;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface OrderRepository
    extends JpaRepository<OrderEntity, UUID>, JpaSpecificationExecutor<OrderEntity> {

  /** One statement reads orders and their lines, so a concurrent change cannot separate them. */
  @Query("select o from OrderEntity o join fetch o.lines where o.id in :ids")
  List<OrderEntity> findWithLines(List<UUID> ids, Sort sort);

  /** Hibernate caches the plan of this query. It cannot do that for the list of ids above. */
  @Query("select o from OrderEntity o join fetch o.lines where o.id = :id")
  Optional<OrderEntity> findWithLines(UUID id);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<OrderEntity> findLockedById(UUID id);
}
