package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static dev.cleanshop.web.rig.Shop.newEmail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.SignedJWT;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.MovableClock;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.TestDatabase;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What ends or begins again with time, on a shop whose clock the tests move on. */
@LongRunning
class TimeLimitsIT {

  private static final String KEY = "k".repeat(64);
  private static final Map<String, String> SETTINGS = TestDatabase.fresh();
  private static LocalShop shop;

  private final MovableClock clock = shop.bean(MovableClock.class);
  private final String email = newEmail();

  @BeforeAll
  static void start() {
    SETTINGS.putAll(MailServer.shared().settings());
    SETTINGS.putAll(
        Map.of(
            "SHOP_RESET_TOKEN_TTL",
            "10m",
            "SHOP_BASE_URL",
            "https://shop.example.com/",
            "SHOP_JWT_SECRET",
            KEY));
    shop = LocalShop.start(SETTINGS, MovableClock.Installed.class);
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @BeforeEach
  void register() {
    shop.register(email, PASSWORD).orElseThrow();
  }

  @Test
  void anAccessTokenLastsFifteenMinutesAndASignInThirtyDays() {
    JsonNode tokens = shop.tokens(email, PASSWORD).orElseThrow();

    clock.moveOn(Duration.ofMinutes(14));
    assertThat(shop.holderOf(tokens).get("/api/me")).succeeded();
    clock.moveOn(Duration.ofMinutes(1));
    assertThat(shop.holderOf(tokens).get("/api/me")).failedWith("account.token_invalid");
    JsonNode renewed = shop.refresh(tokens).orElseThrow();
    clock.moveOn(Duration.ofDays(30));
    assertThat(shop.refresh(renewed)).failedWith("account.token_invalid");
  }

  @Test
  void aKeyThatIsLongEnoughForAnotherAlgorithmStillTakesOnlyOurs() throws Exception {
    var ours =
        SignedJWT.parse(shop.tokens(email, PASSWORD).orElseThrow().get("accessToken").asString());
    var other = new SignedJWT(new JWSHeader(JWSAlgorithm.HS512), ours.getJWTClaimsSet());
    other.sign(new MACSigner(KEY));

    assertThat(shop.anonymous().signedIn(other.serialize()).get("/api/me"))
        .failedWith("account.token_invalid");
  }

  @Test
  void aLinkLeadsToTheConfiguredAddressAndExpires() {
    shop.askForLink(email).orElseThrow();
    Mailbox.Letter letter = MailServer.shared().first(email, "Reset your password");
    clock.moveOn(Duration.ofMinutes(10));

    assertThat(letter.link().toString())
        .startsWith("https://shop.example.com/reset-password?token=");
    assertThat(shop.resetPassword(letter.token(), PASSWORD))
        .failedWith("account.reset_token_invalid");
  }

  @Test
  void aLockoutLooksLikeAnUnknownAddressAndEnds() {
    Race.of(5, n -> shop.tokens(email, "guess " + n));

    assertThat(shop.tokens(email, PASSWORD).faults())
        .isNotEmpty()
        .isEqualTo(shop.tokens(newEmail(), PASSWORD).faults());
    clock.moveOn(Duration.ofMinutes(5));
    assertThat(shop.tokens(email, PASSWORD)).succeeded();
  }

  @Test
  void aSecondInstanceKnowsOfALockoutAndOfANewPassword() {
    JsonNode tokens = shop.tokens(email, PASSWORD).orElseThrow();
    try (LocalShop second = LocalShop.start(SETTINGS, MovableClock.Installed.class)) {
      second.bean(MovableClock.class).moveOn(Duration.between(Instant.now(), clock.instant()));
      second.holderOf(tokens).get("/api/me").orElseThrow();

      shop.holderOf(tokens)
          .call(
              "POST",
              "/api/me/password",
              Map.of("currentPassword", PASSWORD, "newPassword", PASSWORD + "!"))
          .orElseThrow();
      await()
          .untilAsserted(
              () ->
                  assertThat(second.holderOf(tokens).get("/api/me"))
                      .failedWith("account.token_invalid"));

      Race.of(5, n -> shop.tokens(email, "guess " + n));
      assertThat(second.tokens(email, PASSWORD + "!")).failedWith("account.bad_credentials");
    }
  }

  @Test
  void whatHasExpiredIsClearedAway() {
    shop.tokens(email, PASSWORD).orElseThrow();
    shop.askForLink(email).orElseThrow();
    MailServer.shared().first(email, "Reset your password");
    Supplier<List<Long>> rows =
        () ->
            Stream.of("sign_in", "sign_in_token", "password_link", "tally")
                .map(
                    table ->
                        shop.bean(JdbcClient.class)
                            .sql("select count(*) from " + table)
                            .query(Long.class)
                            .single())
                .toList();

    assertThat(rows.get()).doesNotContain(0L);
    clock.moveOn(Duration.ofDays(31));
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(() -> assertThat(rows.get()).containsOnly(0L));
  }
}
