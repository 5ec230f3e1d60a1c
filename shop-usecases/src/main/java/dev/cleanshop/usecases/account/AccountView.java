package dev.cleanshop.usecases.account;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.customer.CustomerId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user as they see themselves. */
public record AccountView(
    UUID id,
    String email,
    List<Role> roles,
    @Nullable UUID customerId,
    @Nullable UUID merchantId,
    boolean emailVerified,
    boolean hasPassword) {

  static AccountView of(User user, Optional<CustomerId> customer) {
    return new AccountView(
        user.id().value(),
        user.email().value(),
        user.roles().stream().sorted().toList(),
        customer.map(CustomerId::value).orElse(null),
        user.merchantId().map(MerchantId::value).orElse(null),
        user.emailVerified(),
        user.password().isPresent());
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code emailVerified}, so the
   *     address is not confirmed.
   */
  @Deprecated
  public AccountView(
      UUID id,
      String email,
      List<Role> roles,
      @Nullable UUID customerId,
      @Nullable UUID merchantId) {
    this(id, email, roles, customerId, merchantId, false);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code hasPassword}, so the user
   *     has one.
   */
  @Deprecated
  public AccountView(
      UUID id,
      String email,
      List<Role> roles,
      @Nullable UUID customerId,
      @Nullable UUID merchantId,
      boolean emailVerified) {
    this(id, email, roles, customerId, merchantId, emailVerified, true);
  }
}
