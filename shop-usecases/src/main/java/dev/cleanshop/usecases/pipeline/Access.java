package dev.cleanshop.usecases.pipeline;

import static dev.cleanshop.core.account.Role.BUYER;

import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import java.util.List;

/**
 * Who may call a use case. The use case decides this, so no controller can forget it. Like {@link
 * Caller}, this belongs to the application and not to the toolkit.
 */
@FunctionalInterface
public interface Access {

  Access ANYONE = caller -> true;
  Access SIGNED_IN = caller -> caller instanceof Caller.SignedIn;
  Access BUYING_CUSTOMER = buyingCustomer();
  Access SHOP_ONLY = caller -> caller instanceof Caller.Shop;

  static Access anyOf(Role... roles) {
    return new RoleAccess(List.of(roles), ANYONE);
  }

  boolean allows(Caller caller);

  /** What a signed-in caller hears who is not allowed. */
  default Fault refusal() {
    return new Forbidden();
  }

  default Result<Caller> check(Caller caller) {
    if (allows(caller)) return Result.success(caller);
    return Result.failure(caller instanceof Caller.Anonymous ? new SignInRequired() : refusal());
  }

  private static Access buyingCustomer() {
    return new RoleAccess(List.of(BUYER), caller -> caller.customerId().isPresent());
  }
}
