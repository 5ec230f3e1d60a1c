package dev.cleanshop.infrastructure.order;

import com.google.errorprone.annotations.Keep;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The one column of the customer table that a search for orders reads. */
@Entity
@Immutable
@Table(name = "customer")
class CustomerNameEntity {

  @Keep @Id private UUID id;
  @Keep private String searchName;
}
