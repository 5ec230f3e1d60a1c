package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.cleanshop.web.rig.Books;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.IdentityProvider;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * Each sign-in begins on one instance and ends on another. KeycloakJourneyIT uses a real provider.
 */
@Once
class ProviderSignInIT {

  private static IdentityProvider provider;
  private static LocalShop first;
  private static LocalShop second;

  private final String email = Shop.newEmail();
  private final FormClient browser = new FormClient(first);

  @BeforeAll
  static void start() throws Exception {
    provider = new IdentityProvider();
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(
        Map.of(
            "SHOP_OIDC_ISSUER",
            provider.issuer(),
            "SHOP_OIDC_AUDIENCE",
            "shop",
            "SHOP_OIDC_CLIENT_ID",
            "shop"));
    settings.put("SHOP_OIDC_SUBJECT_CLAIM", "uid");
    settings.putAll(MailServer.shared().settings());
    first = LocalShop.start(settings);
    second = LocalShop.start(settings);
  }

  @AfterAll
  static void stop() {
    first.close();
    second.close();
    provider.close();
  }

  @BeforeEach
  void theProviderKnowsThePerson() {
    provider.setUp(true);
    provider.expect(person());
  }

  private JWTClaimsSet.Builder person() {
    return provider.claimsOf(email).claim("email", email).claim("email_verified", true);
  }

  private String follow(String address) {
    return browser.open(address).headers().firstValue("Location").orElseThrow();
  }

  private String begin(String next) {
    return follow("/oauth2/authorization/provider?next=" + URLEncoder.encode(next, UTF_8));
  }

  /** The address to which the provider sends the browser back, but on the other instance. */
  private String wayBack(String next) {
    String atProvider =
        await()
            .pollDelay(Duration.ZERO)
            .until(() -> begin(next), to -> to.startsWith(provider.issuer()));
    return follow(atProvider).replace(first.address().toString(), second.address().toString());
  }

  private boolean isSignedIn() {
    return browser.open("/account").statusCode() == 200;
  }

  @Test
  void aPersonComesBackToTheirPageWithTheirCartAndTheAccountOfTheApi() {
    browser.submit("/products/MOUSE", "/products/MOUSE", Map.of("quantity", "2"));

    HttpResponse<String> back = browser.open(wayBack("/?q=mouse&page=0"));

    assertThat(back.headers().firstValue("Location")).contains("/?q=mouse&page=0");
    assertThat(back.headers().allValues("Set-Cookie"))
        .noneMatch(cookie -> cookie.contains("JSESSIONID"));
    assertThat(browser.open("/account").body()).contains(email, ">Confirmed<");
    JsonNode cart =
        first.anonymous().signedIn(provider.sign(person())).get("/api/cart").orElseThrow();
    assertThat(cart.at("/items/0/quantity").asInt()).isEqualTo(2);
  }

  @Test
  void aDisabledUserIsRefusedAtOnceInTheApiAndInTheStorefront() {
    follow(wayBack("/cart"));
    Visitor holder = first.anonymous().signedIn(provider.sign(person()));
    Visitor admin = first.admin();
    String user = "/api/users/" + holder.get("/api/me").orElseThrow().get("id").asString();

    admin.post(user + "/disable").orElseThrow();

    assertThat(Race.outcomeOf(holder.get("/api/me"))).isEqualTo("account.token_invalid");
    assertThat(browser.open(follow(wayBack("/cart"))).body())
        .contains("Your account at this shop is disabled.");
    assertThat(isSignedIn()).isFalse();

    admin.post(user + "/enable").orElseThrow();
    assertThat(follow(wayBack("/cart"))).isEqualTo("/cart");
    assertThat(Race.outcomeOf(holder.get("/api/me"))).isEqualTo("OK");
  }

  @Test
  void twoTabsEachComeBackToTheirOwnPage() {
    String cart = wayBack("/cart");
    String orders = wayBack("/orders");

    assertThat(follow(cart)).isEqualTo("/cart");
    assertThat(follow(orders)).isEqualTo("/orders");
  }

  @Test
  void onlyTheFourNewestSignInsAreRemembered() {
    List<String> tabs = IntStream.range(0, 5).mapToObj(tab -> wayBack("/cart")).toList();

    assertThat(tabs.stream().map(this::follow)).filteredOn("/cart"::equals).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"//elsewhere.example", "https://elsewhere.example", "/\\elsewhere.example"})
  void theWayBackNeverLeadsToAnotherSite(String next) {
    assertThat(follow(wayBack(next))).isEqualTo("/");
  }

  @Test
  void theWayBackWorksOnceAndOnlyInTheBrowserThatBegan() {
    String back = wayBack("/cart");

    assertThat(new FormClient(first).open(back).headers().firstValue("Location").orElseThrow())
        .contains("provider=expired");
    assertThat(follow(back.replace("state=", "state=x"))).contains("provider=expired");
    assertThat(follow(back)).isEqualTo("/cart");
    assertThat(follow(back)).contains("provider=expired");
  }

  @Test
  void aCodeFromAnotherSignInIsRefused() {
    String mine = wayBack("/cart");
    String stolenCode = wayBack("/cart").replaceAll(".*code=", "");

    assertThat(follow(mine.replaceAll("code=.*", "code=" + stolenCode)))
        .contains("provider=expired");
    assertThat(isSignedIn()).isFalse();
  }

  @Test
  void anIdTokenThatIsNotForThisSignInIsRefused() {
    for (JWTClaimsSet.Builder wrong :
        List.of(
            person().claim("nonce", "old"),
            person().audience("another"),
            person().issuer("http://127.0.0.1/another"),
            person().expirationTime(new Date(0)))) {
      provider.expect(wrong);

      assertThat(follow(wayBack("/cart"))).contains("provider=refused");
      assertThat(isSignedIn()).isFalse();
    }
  }

  @Test
  void aRefusalLeadsToTheSignInPageWhichStillKnowsTheWayBack() {
    provider.expect(null);

    assertThat(browser.open(follow(wayBack("/checkout"))).body())
        .contains("did not sign you in", "name=\"next\" value=\"/checkout\"");
  }

  @Test
  void anOutageIsExplainedOnTheWayBackAndOnTheWayOut() {
    String back = wayBack("/cart");
    provider.setUp(false);

    assertThat(browser.open(follow(back)).body()).contains("cannot be reached");
    await()
        .untilAsserted(
            () ->
                assertThat(begin("/cart")).isEqualTo("/sign-in?provider=unavailable&next=%2Fcart"));
    assertThat(first.logIn(Shop.ADMIN_EMAIL, Shop.PASSWORD)).succeeded();

    provider.setUp(true);
    await().untilAsserted(() -> assertThat(follow(wayBack("/cart"))).isEqualTo("/cart"));
  }

  @Test
  void aShopWithoutAClientIdOffersNoProvider() {
    var plain = new FormClient(LocalShop.shared());

    assertThat(browser.open("/sign-in").body()).contains("/oauth2/authorization/provider");
    assertThat(plain.open("/sign-in").body()).doesNotContain("/oauth2/");
    assertThat(plain.open("/oauth2/authorization/provider").statusCode()).isEqualTo(404);
  }

  @Test
  void anAccessTokenWithTheSubjectInAnotherClaimGetsTheSameAccount() {
    follow(wayBack("/"));

    String token = provider.sign(provider.claimsOf("a login name").claim("uid", email));

    assertThat(Books.emailOf(first.anonymous().signedIn(token))).isEqualTo(email);
  }

  @RepeatedTest(10)
  void twoPeopleWithOneAddressMakeTheirFirstVisitsOnTwoInstances() {
    List<String> addresses =
        Race.of(
            8,
            n -> {
              String token =
                  provider.sign(person().subject(n % 2 + email).claim("name", "Tab " + n));
              return Books.emailOf((n < 4 ? first : second).anonymous().signedIn(token));
            });

    assertThat(Set.copyOf(addresses)).hasSize(2).contains(email);
  }

  @Test
  void theWaysToAndFromTheProviderHaveTheRateLimit() {
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(
        Map.of(
            "SHOP_OIDC_ISSUER",
            provider.issuer(),
            "SHOP_OIDC_CLIENT_ID",
            "shop",
            "SHOP_AUTH_RATE_LIMIT",
            "1"));
    try (LocalShop strict = LocalShop.start(settings)) {
      var visitor = new FormClient(strict);

      assertThat(visitor.open("/oauth2/authorization/provider").statusCode()).isIn(302, 303);
      assertThat(visitor.open("/oauth2/authorization/provider").body())
          .contains("request.rate_limited");
      assertThat(visitor.open("/login/oauth2/code/provider").statusCode()).isEqualTo(429);
    }
  }

  @Test
  void aPersonWithoutAnAddressEntersAndConfirmsOne() {
    provider.expect(provider.claimsOf(email));
    follow(wayBack("/"));
    assertThat(browser.open("/account").body())
        .contains("/account/email")
        .doesNotContain(".invalid");

    HttpResponse<String> sent =
        browser.submit("/account/email", "/account/email", Map.of("email", email));
    assertThat(browser.open(sent.headers().firstValue("Location").orElseThrow()).body())
        .contains("on its way", email);
    String code =
        MailServer.shared()
            .first(email, "Your code for Clean Shop")
            .text()
            .strip()
            .replaceAll("(?s).*\\s", "");
    browser.submit("/account/email", "/account/email/confirm", Map.of("code", code));

    assertThat(browser.open("/account").body())
        .contains(email, ">Confirmed<", "Mail me a link to set a password")
        .doesNotContain("currentPassword");
    assertThat(follow("/account/email/confirm")).isEqualTo("/account");
  }
}
