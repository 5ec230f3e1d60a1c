package dev.cleanshop.web.browser;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The page of users, in a real browser without JavaScript. */
@Once
@LongRunning
class ManagingUsersJourneyIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();
  private final String userPage = "/staff/users?email=" + email;
  private final Person admin =
      new Person(CHROMIUM.open(shop, false)).signIn(Shop.ADMIN_EMAIL, PASSWORD);

  private String storedRoles() {
    return shop.admin()
        .get("/api/users?email=" + email)
        .orElseThrow()
        .at("/items/0/roles")
        .toString();
  }

  @Test
  void anOlderPageDoesNotGiveBackARoleAndThenShowsTheCurrentOnes() {
    JsonNode user = shop.newUser(email, "BUYER", "ADMIN").get("/api/me").orElseThrow();
    admin.go(userPage).page().getByLabel("Seller").check();
    shop.setRoles(user, "BUYER").orElseThrow();

    admin.press("Save roles of " + email).sees("somebody else has changed this user's roles");

    assertThat(storedRoles()).isEqualTo("[\"BUYER\"]");
    admin.page().getByLabel("Seller").check();
    admin.press("Save roles of " + email).sees("Saved.");
    assertThat(storedRoles()).isEqualTo("[\"BUYER\",\"SELLER\"]");
  }

  @Test
  void aDisabledUserIsSignedOutUntilAnAdminEnablesThem() {
    shop.newBuyer(email);
    Person buyer = new Person(CHROMIUM.open(shop, false)).signIn(email, PASSWORD).press("Account");

    admin.go(userPage).press("Disable " + email).sees("signed out everywhere", "Disabled");

    buyer.press("My orders").sees("Forgotten your password?");
    buyer.signIn(email, PASSWORD).sees("The e-mail address or the password is wrong.");
    admin.press("Enable " + email).sees("The user can sign in again.");
    buyer.signIn(email, PASSWORD).press("Account").sees(email);
  }

  @Test
  void anAdminSendsAnInvitationAgain() {
    shop.admin()
        .post("/api/users", Map.of("email", email, "roles", List.of("SELLER")))
        .orElseThrow();

    admin
        .go(userPage)
        .sees("Invited")
        .press("Send the invitation again to " + email)
        .sees("An invitation is on its way.");

    shop.awaitJobs();
    assertThat(MailServer.shared().to(email)).hasSize(2);
  }
}
