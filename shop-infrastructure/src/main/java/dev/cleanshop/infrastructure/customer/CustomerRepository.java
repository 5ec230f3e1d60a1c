package dev.cleanshop.infrastructure.customer;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;

interface CustomerRepository
    extends JpaRepository<CustomerEntity, UUID>, JpaSpecificationExecutor<CustomerEntity> {

  Optional<CustomerEntity> findByUserId(UUID userId);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<CustomerEntity> findLockedById(UUID id);
}
