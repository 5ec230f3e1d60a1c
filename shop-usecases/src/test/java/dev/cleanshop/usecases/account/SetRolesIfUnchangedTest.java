package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;

import dev.cleanshop.core.account.AccountFault.LastAdmin;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.version.Stale;
import java.util.List;
import org.junit.jupiter.api.Test;

class SetRolesIfUnchangedTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final String id = shop.signUp("kim@example.com", ADMIN).userId().value().toString();

  private UserView read() {
    return shop.run(new GetUser(shop.users), new GetUser.Input(id), anAdmin()).orElseThrow();
  }

  private Result<List<Role>> save(UserView seen, Role... roles) {
    var body = new SetRoles.Body(List.of(roles));
    return shop.run(
            new SetRolesIfUnchanged(shop.users, new SetRoles(shop.users)),
            new SetRolesIfUnchanged.Input(id, body, List.of(seen.version().token())),
            anAdmin())
        .map(UserView::roles);
  }

  @Test
  void anOlderPageCannotGiveBackARole() {
    shop.signUp("sam@example.com", ADMIN);
    UserView older = read();
    save(older, BUYER).orElseThrow();

    assertThat(save(older, ADMIN, SELLER)).failedWith(Stale.class);
    assertThat(save(read(), SELLER)).succeededWith(List.of(SELLER));
  }

  @Test
  void theLastAdminKeepsTheRole() {
    assertThat(save(read(), BUYER)).failedWith(LastAdmin.class);
  }
}
