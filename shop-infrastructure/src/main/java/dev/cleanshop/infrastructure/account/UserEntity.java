package dev.cleanshop.infrastructure.account;

import com.google.errorprone.annotations.Keep;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;

/** A row of the user table, with its roles. */
@Entity
@Table(name = "shop_user")
class UserEntity {

  @Id private UUID id;
  private String email;
  private @Nullable String passwordHash;
  private boolean emailVerified;
  private boolean disabled;
  private long generation;
  private @Nullable Instant passwordChangedAt;

  @ElementCollection(fetch = FetchType.EAGER)
  @BatchSize(size = 100)
  @CollectionTable(name = "user_role", joinColumns = @JoinColumn(name = "user_id"))
  @Column(name = "role")
  @Enumerated(EnumType.STRING)
  private Set<Role> roles;

  /** It is null until the row is stored. That tells Spring Data to insert the row. */
  @Keep @Version private @Nullable Long version;

  UserEntity() {}

  UserEntity(User user) {
    id = user.id().value();
    roles = new HashSet<>();
    update(user);
  }

  final void update(User user) {
    email = user.email().value();
    passwordHash = user.password().map(hash -> hash.encoded().reveal()).orElse(null);
    emailVerified = user.emailVerified();
    disabled = user.disabled();
    generation = user.generation();
    passwordChangedAt = user.passwordChangedAt().orElse(null);
    roles.retainAll(user.roles());
    roles.addAll(user.roles());
  }

  User toUser() {
    var address = new Email(email);
    var password = Optional.ofNullable(passwordHash).map(Secret::new).map(PasswordHash::new);
    var changedAt = Optional.ofNullable(passwordChangedAt);
    return new User(
        new UserId(id), address, password, roles, generation, changedAt, emailVerified, disabled);
  }
}
