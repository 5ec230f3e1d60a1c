package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.FailureKind.INVALID;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static dev.cleanshop.web.rig.Shop.newEmail;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Logs;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Race;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class PasswordResetIT {

  private static final String NEW_PASSWORD = "quite another pass phrase";
  private static final String SUBJECT = "Reset your password";

  private final LocalShop shop = LocalShop.shared();
  private final Mailbox mailbox = MailServer.shared();
  private final String email = newEmail();

  @BeforeEach
  void register() {
    shop.register(email, PASSWORD).orElseThrow();
  }

  private Mailbox.Letter link() {
    shop.askForLink(" " + email.toUpperCase(Locale.ROOT)).orElseThrow();
    return mailbox.first(email, SUBJECT);
  }

  @Test
  void anAddressWithoutAnAccountGetsTheSameAnswerAndNoMail() {
    String unknown = newEmail();

    assertThat(shop.askForLink(unknown)).succeededAs(ACCEPTED);
    assertThat(shop.askForLink(email)).succeededAs(ACCEPTED);
    shop.awaitJobs();
    assertThat(mailbox.to(unknown)).isEmpty();
    assertThat(mailbox.afterRegistering(email)).hasSize(1);
  }

  @Test
  void aResetEndsEverySignInLiftsALockoutAndSendsANotice() {
    JsonNode tokens = shop.tokens(email, PASSWORD).orElseThrow();
    shop.holderOf(tokens).get("/api/me").orElseThrow();
    Race.of(5, n -> shop.tokens(email, "wrong"));

    assertThat(shop.resetPassword(link().token(), NEW_PASSWORD)).succeededAs(NO_CONTENT);

    assertThat(shop.logIn(email, NEW_PASSWORD).flatMap(owner -> owner.get("/api/me"))).succeeded();
    assertThat(shop.tokens(email, PASSWORD)).failedWith("account.bad_credentials");
    assertThat(shop.refresh(tokens)).failedWith("account.token_invalid");
    await()
        .untilAsserted(
            () ->
                assertThat(shop.holderOf(tokens).get("/api/me"))
                    .failedWith("account.token_invalid"));
    assertThat(mailbox.first(email, "Your password was changed").text())
        .doesNotContain(NEW_PASSWORD, "token=");
  }

  @Test
  void aTokenUsedTenTimesAtOnceWorksOnce() {
    String token = link().token();

    List<Result<Unit>> results = Race.of(10, n -> shop.resetPassword(token, NEW_PASSWORD + n));

    assertThat(Race.tally(results))
        .isEqualTo(Map.of("NO_CONTENT", 1L, "account.reset_token_invalid", 9L));
    int winner = results.stream().map(Result::isFailure).toList().indexOf(false);
    assertThat(shop.tokens(email, NEW_PASSWORD + winner)).succeeded();
  }

  @Test
  void mailsAreCappedAndOneLinkVoidsTheOthers() {
    assertThat(Race.tally(Race.of(12, n -> shop.askForLink(email))))
        .isEqualTo(Map.of("ACCEPTED", 12L));
    shop.awaitJobs();
    List<String> tokens =
        mailbox.afterRegistering(email).stream().map(Mailbox.Letter::token).toList();

    assertThat(tokens).hasSize(5).doesNotHaveDuplicates();
    assertThat(Race.tally(Race.of(5, n -> shop.resetPassword(tokens.get(n), NEW_PASSWORD))))
        .isEqualTo(Map.of("NO_CONTENT", 1L, "account.reset_token_invalid", 4L));
  }

  @Test
  void aRefusedPasswordOrAnAlteredTokenDoesNotBurnTheLink() {
    String token = link().token();

    assertThat(shop.resetPassword(token, "short")).failedWith("input.too_short at newPassword");
    Stream.of(token + "x", token.substring(1), "", "\0", new Secret(token).digest())
        .forEach(
            altered ->
                assertThat(shop.resetPassword(altered, NEW_PASSWORD))
                    .failedWith("account.reset_token_invalid")
                    .failedAs(INVALID));
    assertThat(shop.resetPassword(token, NEW_PASSWORD)).succeeded();
  }

  @Test
  void noTableAndNoLogHoldsAToken() {
    var secrets = new ArrayList<String>();
    String log =
        Logs.atEveryLevel(
            List.of("dev.cleanshop"),
            () -> {
              secrets.add(link().token());
              secrets.add(
                  shop.tokens(email, PASSWORD).orElseThrow().get("refreshToken").asString());
            });

    JdbcClient jdbc = shop.bean(JdbcClient.class);
    String everything =
        jdbc
            .sql("select table_name from information_schema.tables where table_schema = 'public'")
            .query(String.class)
            .list()
            .stream()
            .flatMap(
                table -> jdbc.sql("select * from \"" + table + "\"").query().listOfRows().stream())
            .flatMap(row -> row.values().stream())
            .map(
                cell ->
                    cell instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(cell))
            .collect(joining(" "));

    assertThat(secrets)
        .allMatch(secret -> everything.contains(new Secret(secret).digest()), "stored as a digest")
        .noneMatch(everything::contains)
        .noneMatch(log::contains);
  }

  @Test
  void theLinkOpensAPageThatSetsThePassword() {
    Mailbox.Letter letter = link();
    var browser = new FormClient(shop);
    String page = "/reset-password?" + letter.link().getQuery();
    Function<String, HttpResponse<String>> repeating =
        repeated ->
            browser.submit(
                "/sign-in",
                "/reset-password",
                Map.of("token", letter.token(), "newPassword", NEW_PASSWORD, "repeated", repeated));

    assertThat(letter.link()).hasHost("localhost").hasPort(shop.address().getPort());
    assertThat(browser.open(page).headers().firstValue("Referrer-Policy")).contains("no-referrer");
    assertThat(repeating.apply("a typo").body())
        .contains("Must be the same", letter.token())
        .doesNotContain(NEW_PASSWORD);
    assertThat(repeating.apply(NEW_PASSWORD).headers().firstValue("Location"))
        .contains("/sign-in?reset");
    assertThat(repeating.apply(NEW_PASSWORD).body())
        .contains("The link has expired or has been used.");
    assertThat(shop.tokens(email, NEW_PASSWORD)).succeeded();
  }

  @Test
  void theFormsShowInputAsTextAndRefuseAnotherSite() {
    var browser = new FormClient(shop);

    assertThat(browser.open("/reset-password?token=%22%3E%3Cb%3E").body())
        .contains("has expired")
        .doesNotContain("<b>");
    assertThat(browser.open("/verify-email?token=%22%3E%3Cb%3E").body())
        .contains("&quot;&gt;&lt;b&gt;");
    assertThat(
            browser.submit("/forgot-password", "/forgot-password", Map.of("email", "<b>")).body())
        .contains("value=\"&lt;b&gt;\"", "Must be an e-mail address");
    HttpResponse<String> forged = browser.post("/forgot-password", Map.of("email", email));
    assertThat(forged.statusCode()).isEqualTo(403);
    assertThat(forged.body()).contains("<h1>Forbidden</h1>");
    assertThat(
            browser
                .submit("/forgot-password", "/forgot-password", Map.of("email", email))
                .statusCode())
        .isEqualTo(303);
    assertThat(mailbox.first(email, SUBJECT).text()).contains("within 30 minutes");
  }
}
