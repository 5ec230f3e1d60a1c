package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static dev.cleanshop.web.rig.Shop.newEmail;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Disabling users, inviting them again, and two admins who change one user's roles. */
class ManagingUsersIT {

  private final LocalShop shop = LocalShop.shared();
  private final String email = newEmail();

  private static String pathOf(JsonNode user) {
    return "/api/users/" + user.get("id").asString();
  }

  private Visitor adminWhoHasRead(String path) {
    var etag = new AtomicReference<String>();
    shop.watchedBy(answer -> etag.set(answer.headers().firstValue("ETag").orElseThrow()))
        .signedIn(
            shop.tokens(Shop.ADMIN_EMAIL, PASSWORD).orElseThrow().get("accessToken").asString())
        .get(path)
        .orElseThrow();
    return shop.admin().withHeader("If-Match", etag.get());
  }

  @Test
  void ofAdminsWhoHaveReadTheSameRolesOnlyOneChangesThem() {
    String path = pathOf(shop.register(email, PASSWORD).orElseThrow());
    Visitor admin = adminWhoHasRead(path);

    assertThat(
            Race.tally(
                Race.of(4, n -> admin.put(path + "/roles", Map.of("roles", List.of("SELLER"))))))
        .isEqualTo(Map.of("OK", 1L, "request.stale", 3L));
    assertThat(adminWhoHasRead(path).put(path + "/roles", Map.of("roles", List.of("BUYER"))))
        .succeeded();
  }

  @Test
  void disablingEndsEverySignInAtOnce() {
    String path = pathOf(shop.register(email, PASSWORD).orElseThrow());
    JsonNode tokens = shop.tokens(email, PASSWORD).orElseThrow();
    var browser = new FormClient(shop);
    browser.submit("/sign-in", "/sign-in", Map.of("email", email, "password", PASSWORD));
    shop.askForLink(email).orElseThrow();
    String link = MailServer.shared().first(email, "Reset your password").token();
    assertThat(browser.open("/account").statusCode()).isEqualTo(200);
    // This request also fills the cache of tokens.
    assertThat(shop.holderOf(tokens).get("/api/me")).succeeded();

    assertThat(shop.admin().post(path + "/disable").orElseThrow().get("disabled").asBoolean())
        .isTrue();

    assertThat(shop.holderOf(tokens).get("/api/me")).failedWith("account.token_invalid");
    assertThat(shop.refresh(tokens)).failedWith("account.token_invalid");
    assertThat(browser.open("/account").headers().firstValue("Location").orElseThrow())
        .contains("/sign-in");
    assertThat(shop.resetPassword(link, PASSWORD)).failedWith("account.reset_token_invalid");
    assertThat(shop.tokens(email, PASSWORD)).failedWith("account.bad_credentials");

    shop.admin().post(path + "/enable").orElseThrow();
    assertThat(shop.logIn(email, PASSWORD).flatMap(user -> user.get("/api/me"))).succeeded();
  }

  @Test
  void noSignInSurvivesThatRacesWithDisabling() {
    String path = pathOf(shop.register(email, PASSWORD).orElseThrow());
    JsonNode earlier = shop.tokens(email, PASSWORD).orElseThrow();

    List<Result<JsonNode>> answers =
        Race.of(
            5,
            n ->
                switch (n) {
                  case 0 -> shop.admin().post(path + "/disable");
                  case 1 -> shop.refresh(earlier);
                  default -> shop.tokens(email, PASSWORD);
                });

    assertThat(answers.get(0)).succeeded();
    for (Result<JsonNode> answer : answers.subList(1, 5)) {
      assertThat(answer.flatMap(shop::refresh).isFailure()).isTrue();
      assertThat(answer.flatMap(tokens -> shop.holderOf(tokens).get("/api/me")).isFailure())
          .isTrue();
    }
  }

  @Test
  void oneAdminRemainsWhenAllLeaveAtOnceInEitherWay() {
    try (LocalShop own = LocalShop.start(TestDatabase.fresh())) {
      Visitor remaining = own.admin();
      assertThat(leave(remaining, true)).failedWith("account.last_admin at roles");
      for (int round = 0; round < 4; round++) {
        var admins = new ArrayList<>(List.of(remaining));
        for (String address : List.of(newEmail(), newEmail(), newEmail())) {
          String path = pathOf(own.register(address, PASSWORD).orElseThrow());
          remaining.put(path + "/roles", Map.of("roles", List.of("ADMIN"))).orElseThrow();
          admins.add(own.logIn(address, PASSWORD).orElseThrow());
        }
        int disabling = 4 - round;

        List<Result<JsonNode>> answers = Race.of(4, n -> leave(admins.get(n), n < disabling));

        assertThat(Race.tally(answers)).isEqualTo(Map.of("OK", 3L, "account.last_admin", 1L));
        remaining = admins.get(answers.stream().map(Result::isFailure).toList().indexOf(true));
      }
    }
  }

  private static Result<JsonNode> leave(Visitor admin, boolean byDisabling) {
    String path = pathOf(admin.get("/api/me").orElseThrow());
    return byDisabling
        ? admin.post(path + "/disable")
        : admin.put(path + "/roles", Map.of("roles", List.of("BUYER")));
  }

  @Test
  void anInvitationCanBeSentAgainUntilItIsUsed() {
    JsonNode user =
        shop.admin()
            .post("/api/users", Map.of("email", email, "roles", List.of("SELLER")))
            .orElseThrow();
    assertThat(user.get("invited").asBoolean()).isTrue();

    shop.admin().post(pathOf(user) + "/invitation").orElseThrow();
    shop.awaitJobs();

    List<Mailbox.Letter> mails = MailServer.shared().to(email);
    assertThat(mails).hasSize(2);
    assertThat(shop.resetPassword(mails.get(1).token(), PASSWORD)).succeeded();
    assertThat(shop.admin().post(pathOf(user) + "/invitation")).failedWith("account.not_invited");
  }
}
