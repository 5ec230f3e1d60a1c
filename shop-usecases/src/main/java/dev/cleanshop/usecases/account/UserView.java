package dev.cleanshop.usecases.account;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.User;
import dev.cleanshop.usecases.version.Version;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A user as an admin sees them.
 *
 * @param invited whether the user has an invitation that they have not used yet
 */
public record UserView(
    UUID id,
    String email,
    List<Role> roles,
    @Nullable UUID merchantId,
    boolean emailVerified,
    boolean disabled,
    boolean invited) {

  static UserView of(User user) {
    return new UserView(
        user.id().value(),
        user.email().value(),
        user.roles().stream().sorted().toList(),
        user.merchantId().map(MerchantId::value).orElse(null),
        user.emailVerified(),
        user.disabled(),
        user.hasOpenInvitation());
  }

  public Version version() {
    return Version.EMPTY.with("roles", roles);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code emailVerified}, so the
   *     address is not confirmed.
   */
  @Deprecated
  public UserView(UUID id, String email, List<Role> roles, @Nullable UUID merchantId) {
    this(id, email, roles, merchantId, false, false, false);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out {@code disabled} and {@code
   *     invited}, so both are false.
   */
  @Deprecated
  public UserView(
      UUID id, String email, List<Role> roles, @Nullable UUID merchantId, boolean emailVerified) {
    this(id, email, roles, merchantId, emailVerified, false, false);
  }
}
