package dev.cleanshop.core.account;

import static dev.cleanshop.core.account.Role.SELLER;
import static java.util.stream.Collectors.toSet;

import dev.cleanshop.core.role.AggregateRoot;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Somebody who can sign in.
 *
 * @param password none if the user has not chosen one
 * @param generation a counter that grows with each change of the password or the roles, and when
 *     the user is disabled. An access token contains this number, and is invalid once the number
 *     has grown.
 * @param emailVerified whether the user has shown that they can read mail to their address
 * @param disabled whether an admin has locked the user out
 */
@AggregateRoot
public record User(
    UserId id,
    Email email,
    Optional<PasswordHash> password,
    Set<Role> roles,
    long generation,
    Optional<Instant> passwordChangedAt,
    boolean emailVerified,
    boolean disabled) {

  public User {
    if (roles.isEmpty()) throw new IllegalArgumentException("A user has at least one role.");
    roles = Set.copyOf(roles);
  }

  public static User register(Email email, PasswordHash password, Set<Role> roles) {
    return new User(
        UserId.random(), email, Optional.of(password), roles, 0, Optional.empty(), false, false);
  }

  public static User invite(Email email, Set<Role> roles) {
    return new User(
        UserId.random(), email, Optional.empty(), roles, 0, Optional.empty(), false, false);
  }

  public User withPassword(PasswordHash changed, Instant now) {
    long next = generation + 1;
    return new User(
        id, email, Optional.of(changed), roles, next, Optional.of(now), emailVerified, disabled);
  }

  public User withoutPassword(Instant now) {
    long next = generation + 1;
    return new User(
        id, email, Optional.empty(), roles, next, Optional.of(now), emailVerified, disabled);
  }

  public User withRoles(Set<Role> changed) {
    if (changed.equals(roles)) return this;
    return new User(
        id, email, password, changed, generation + 1, passwordChangedAt, emailVerified, disabled);
  }

  public User withVerifiedEmail() {
    return new User(id, email, password, roles, generation, passwordChangedAt, true, disabled);
  }

  public User withConfirmedEmail(Email changed) {
    return new User(id, changed, password, roles, generation, passwordChangedAt, true, disabled);
  }

  public User alsoAs(Role role) {
    return withRoles(Stream.concat(roles.stream(), Stream.of(role)).collect(toSet()));
  }

  /** The user keeps their password and their roles, so enabling them restores everything. */
  public User disable() {
    long next = generation + 1;
    return new User(id, email, password, roles, next, passwordChangedAt, emailVerified, true);
  }

  public User enable() {
    return new User(
        id, email, password, roles, generation, passwordChangedAt, emailVerified, false);
  }

  public boolean isEnabledAdmin() {
    return !disabled && roles.contains(Role.ADMIN);
  }

  /** Setting a password confirms the address, and so does signing in at an outside provider. */
  public boolean hasOpenInvitation() {
    return password.isEmpty() && !emailVerified && email.isDeliverable();
  }

  public boolean changedPasswordAfter(Instant time) {
    return passwordChangedAt.filter(time::isBefore).isPresent();
  }

  /** Derived from the user's id, so a seller who regains the role regains the products. */
  public Optional<MerchantId> merchantId() {
    return roles.contains(SELLER) ? Optional.of(new MerchantId(id.value())) : Optional.empty();
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code emailVerified}, so the
   *     address is not confirmed.
   */
  @Deprecated
  public User(
      UserId id,
      Email email,
      Optional<PasswordHash> password,
      Set<Role> roles,
      long generation,
      Optional<Instant> passwordChangedAt) {
    this(id, email, password, roles, generation, passwordChangedAt, false, false);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code disabled}, so the user can
   *     sign in.
   */
  @Deprecated
  public User(
      UserId id,
      Email email,
      Optional<PasswordHash> password,
      Set<Role> roles,
      long generation,
      Optional<Instant> passwordChangedAt,
      boolean emailVerified) {
    this(id, email, password, roles, generation, passwordChangedAt, emailVerified, false);
  }
}
