package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.cart.Cart;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.account.NeedsVerifiedEmail;
import dev.cleanshop.usecases.cart.ViewCart;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Tries every combination of roles, with and without a customerId. */
class AccessChecks {
  private static final List<Set<Role>> ROLES =
      List.of(
          Set.of(Role.ADMIN),
          Set.of(Role.SELLER),
          Set.of(Role.BUYER),
          Set.of(Role.ADMIN, Role.SELLER),
          Set.of(Role.ADMIN, Role.BUYER),
          Set.of(Role.SELLER, Role.BUYER),
          Set.of(Role.values()),
          Set.of());

  private final InMemoryShop shop = new InMemoryShop();
  private final StoredCarts carts = new StoredCarts();

  @Check(step = 3, rule = "A stranger is asked to sign in, before the handler runs.")
  void strangersAreTurnedAway() {
    assertThat(useCase().access().check(new Caller.Anonymous())).failedWith(SignInRequired.class);
  }

  @Check(step = 3, rule = "A caller needs both the role BUYER and a customerId.")
  void allOthersAreRefused() {
    for (Caller user : allUsers()) {
      if (hasACart(user)) continue;
      assertThat(useCase().access().check(user)).as(describe(user)).failedWith(Forbidden.class);
    }
    assertThat(useCase().access().check(new Caller.Shop()))
        .as("The shop itself")
        .failedWith(Forbidden.class);
  }

  @Check(step = 3, rule = "A buyer who also has other roles sees their cart.")
  void moreRolesDoNoHarm() {
    shop.catalog.put(aProduct("MOUSE", "29.99", 2));
    var mouse = new Item(new Sku("MOUSE"), new Quantity(1));
    for (Caller user : allUsers()) {
      if (!hasACart(user)) continue;
      carts.given(new Cart(user.customerId().orElseThrow(), List.of(mouse)));

      assertThat(shop.run(useCase(), new ViewCart.Input(), user).map(view -> view.items().size()))
          .as(describe(user))
          .succeededWith(1);
    }
  }

  @Check(step = 3, rule = "A buyer needs no verified e-mail address to see the cart.", guard = true)
  @Look("The annotations of `ViewCart`. Only ordering needs a verified address.")
  void needsNoVerifiedEmail() {
    assertThat(ViewCart.class.isAnnotationPresent(NeedsVerifiedEmail.class))
        .withFailMessage("ViewCart is marked @NeedsVerifiedEmail.")
        .isFalse();
  }

  private ViewCart useCase() {
    return new Wiring(carts, shop.catalog, shop.pricing, shop.adjuster, shop.currency)
        .make(ViewCart.class);
  }

  private static boolean hasACart(Caller user) {
    return user.roles().contains(Role.BUYER) && user.customerId().isPresent();
  }

  private static String describe(Caller user) {
    return "A user with the roles %s, and %s a customerId"
        .formatted(
            user.roles().stream().sorted().toList(),
            user.customerId().isPresent() ? "with" : "without");
  }

  private static List<Caller> allUsers() {
    var users = new ArrayList<Caller>();
    for (Set<Role> roles : ROLES) {
      Optional<MerchantId> merchant =
          Optional.of(new MerchantId(UUID.randomUUID())).filter(id -> roles.contains(Role.SELLER));
      users.add(new Caller.SignedIn(UserId.random(), roles, Optional.empty(), merchant));
      users.add(
          new Caller.SignedIn(UserId.random(), roles, Optional.of(CustomerId.random()), merchant));
    }
    return users;
  }
}
