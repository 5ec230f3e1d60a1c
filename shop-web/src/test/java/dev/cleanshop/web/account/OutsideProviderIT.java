package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.FailureKind.UNAVAILABLE;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.web.rig.Shop.newEmail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.Books;
import dev.cleanshop.web.rig.IdentityProvider;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutsideProviderIT {

  private static IdentityProvider provider;
  private static LocalShop shop;

  private final String subject = UUID.randomUUID().toString();
  private final String email = newEmail();

  @BeforeAll
  static void start() throws Exception {
    provider = new IdentityProvider();
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.shared().settings());
    settings.putAll(Map.of("SHOP_OIDC_ISSUER", provider.issuer(), "SHOP_OIDC_AUDIENCE", "shop"));
    shop = LocalShop.start(settings);
  }

  @AfterAll
  static void stop() {
    shop.close();
    provider.close();
  }

  private static Visitor with(JWTClaimsSet.Builder claims) {
    return shop.anonymous().signedIn(provider.sign(claims));
  }

  private static JsonNode accountOf(String subject, String email, boolean verified) {
    return with(provider.claimsOf(subject).claim("email", email).claim("email_verified", verified))
        .get("/api/me")
        .orElseThrow();
  }

  /** First, before the shop has the keys and so can do without the provider. */
  @Test
  @Order(1)
  void whileTheProviderIsDownOnlyItsOwnTokensWait() {
    provider.setUp(false);
    Result<JsonNode> whileDown = with(provider.claimsOf(subject)).get("/api/me");
    Result<JsonNode> ours = shop.admin().get("/api/me");
    provider.setUp(true);

    assertThat(whileDown).failedWith("account.cannot_verify").failedAs(UNAVAILABLE);
    assertThat(ours).succeeded();
    assertThat(with(provider.claimsOf(subject)).get("/api/me")).succeeded();
  }

  @Test
  void aStrangerBecomesABuyerAndNoMoreWhateverTheTokenClaims() {
    Visitor stranger = with(provider.claimsOf(subject).claim("roles", List.of("ADMIN")));

    assertThat(stranger.order(Visitor.item("MOUSE", 1))).succeededAs(CREATED);
    assertThat(stranger.get("/api/users")).failedWith("access.forbidden");
  }

  @Test
  void theSubjectNamesTheUserWhenTheAddressChanges() {
    JsonNode first = accountOf(subject, email, true);

    assertThat(first.get("email").asString()).isEqualTo(email);
    assertThat(accountOf(subject, newEmail(), true)).isEqualTo(first);
    assertThat(accountOf("the next holder " + subject, email, true).get("id"))
        .isNotEqualTo(first.get("id"));
  }

  @Test
  void firstVisitsThatRaceMakeOneUser() {
    List<JsonNode> accounts =
        Race.of(
            8,
            n ->
                with(provider
                        .claimsOf(subject)
                        .claim("name", "Tab " + n)
                        .claim("email", email)
                        .claim("email_verified", true))
                    .get("/api/me")
                    .orElseThrow());

    assertThat(Set.copyOf(accounts)).hasSize(1);
  }

  @Test
  void anUnverifiedAddressNeitherTakesAnAccountNorBlocksOne() {
    assertThat(accountOf(subject, Shop.ADMIN_EMAIL, false).get("roles")).hasToString("[\"BUYER\"]");
    assertThat(shop.tokens(Shop.ADMIN_EMAIL, Shop.PASSWORD)).succeeded();

    accountOf("another " + subject, email, false);
    assertThat(shop.register(email, Shop.PASSWORD)).succeeded();
  }

  @Test
  void noMailGoesToAUserWithoutAVerifiedAddress() {
    Visitor stranger = with(provider.claimsOf(subject));
    stranger
        .post(Visitor.pathOf(stranger.order(Visitor.item("MOUSE", 1)).orElseThrow()) + "/confirm")
        .orElseThrow();
    shop.awaitJobs();

    assertThat(MailServer.shared().to(Books.emailOf(stranger))).isEmpty();
  }

  @Test
  void aVerifiedAddressGetsItsAccountAndShutsOutWhoeverRegisteredIt() {
    JsonNode account = shop.register(email, Shop.PASSWORD).orElseThrow();
    JsonNode squatter = shop.tokens(email, Shop.PASSWORD).orElseThrow();

    assertThat(accountOf(subject, email, true))
        .isEqualTo(((ObjectNode) account).put("emailVerified", true).put("hasPassword", false));
    assertThat(shop.tokens(email, Shop.PASSWORD)).failedWith("account.bad_credentials");
    assertThat(shop.refresh(squatter)).failedWith("account.token_invalid");
    assertThat(MailServer.shared().first(email, "Your password was removed").text())
        .contains("/forgot-password");
  }

  @Test
  void aVerifiedAddressThatComesLaterReplacesThePlaceholder() {
    JsonNode first = with(provider.claimsOf(subject)).get("/api/me").orElseThrow();

    JsonNode later = accountOf(subject, email, true);

    assertThat(later)
        .isEqualTo(((ObjectNode) first).put("email", email).put("emailVerified", true));
    assertThat(
            shop.admin()
                .get("/api/customers/" + first.get("customerId").asString())
                .orElseThrow()
                .get("email")
                .asString())
        .isEqualTo(email);
  }

  @Test
  void aUserWithoutAnAddressCanEnterAndConfirmOne() {
    Visitor stranger = with(provider.claimsOf(subject));
    stranger.call("POST", "/api/me/email", Map.of("email", email)).orElseThrow();
    String code =
        MailServer.shared()
            .first(email, "Your code for Clean Shop")
            .text()
            .strip()
            .replaceAll("(?s).*\\s", "");

    assertThat(stranger.call("POST", "/api/me/email/confirm", Map.of("code", code))).succeeded();
    assertThat(Books.emailOf(stranger)).isEqualTo(email);
  }

  @Test
  void eachWayToSayThatAnAddressIsVerifiedCounts() {
    assertThat(getsTheAddress(Map.of("email_verified", "true"))).isTrue();
    assertThat(getsTheAddress(Map.of("xms_edov", true))).isTrue();
    assertThat(getsTheAddress(Map.of("email_verified", "false", "xms_edov", true))).isFalse();
    assertThat(getsTheAddress(Map.of("email_verified", List.of(true)))).isFalse();
    assertThat(getsTheAddress(Map.of())).isFalse();
  }

  private static boolean getsTheAddress(Map<String, Object> more) {
    String address = newEmail();
    JWTClaimsSet.Builder claims = provider.claimsOf(address).claim("email", address);
    more.forEach(claims::claim);
    return Books.emailOf(with(claims)).equals(address);
  }

  @Test
  void aTokenThatIsNoJwtGetsAnExplanation() {
    assertThat(shop.anonymous().signedIn("opaque").get("/api/me").faults().get(0).message())
        .contains("not a signed JWT", "audience");
  }

  @Test
  void aChangeOfRolesReachesAnOutsideToken() {
    Visitor stranger = with(provider.claimsOf(subject));
    shop.setRoles(stranger.get("/api/me").orElseThrow(), "ADMIN").orElseThrow();

    await().untilAsserted(() -> assertThat(stranger.get("/api/users")).succeeded());
  }

  @Test
  void aTokenThatIsNotForUsOrNotForNowIsRefused() throws Exception {
    try (var impostor = new IdentityProvider()) {
      Stream.of(
              provider.sign(provider.claimsOf(subject).audience("another-api")),
              provider.sign(
                  provider
                      .claimsOf(subject)
                      .expirationTime(Date.from(Instant.now().minusSeconds(10)))),
              provider.sign(provider.claimsOf(subject).expirationTime(null)),
              provider.sign(provider.claimsOf(null)),
              provider.sign(impostor.claimsOf(subject)),
              impostor.sign(provider.claimsOf(subject)),
              new PlainJWT(provider.claimsOf(subject).build()).serialize())
          .forEach(
              token ->
                  assertThat(shop.anonymous().signedIn(token).get("/api/me"))
                      .failedWith("account.token_invalid"));
    }
  }

  @Test
  void theProviderMayChangeItsKey() throws Exception {
    JsonNode before = accountOf(subject, email, true);
    provider.rotateKey();

    assertThat(accountOf(subject, email, true)).isEqualTo(before);
  }
}
