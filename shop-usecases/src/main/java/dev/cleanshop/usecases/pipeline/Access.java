package dev.cleanshop.usecases.pipeline;

import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.account.Role;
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

  default Result<Caller> check(Caller caller) {
    return success(caller)
        .ensure(
            this::allows,
            refused ->
                refused instanceof Caller.Anonymous ? new SignInRequired() : new Forbidden());
  }

  private static Access buyingCustomer() {
    return new RoleAccess(List.of(BUYER), caller -> caller.customerId().isPresent());
  }
}
