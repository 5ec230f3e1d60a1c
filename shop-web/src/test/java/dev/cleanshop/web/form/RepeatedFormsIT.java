package dev.cleanshop.web.form;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A double click sends one form twice, and the second request may reach another instance. */
class RepeatedFormsIT {
  private static final String NEW_PASSWORD = "a phrase that I will remember";

  private static LocalShop shop;
  private static LocalShop other;
  private static Mailbox mailbox;

  private final String email = Shop.newEmail();
  private final FormClient browser = new FormClient(shop);

  @BeforeAll
  static void start() {
    Map<String, String> settings = TestDatabase.fresh();
    shop = LocalShop.start(settings);
    other = LocalShop.start(settings);
    mailbox = Mailbox.inFiles(settings);
  }

  @AfterAll
  static void stop() {
    other.close();
    shop.close();
  }

  /** Sends the form to both instances at once, and once more afterwards. */
  private List<HttpResponse<String>> clickOften(
      String from, String to, Map<String, String> fields) {
    Map<String, String> form = browser.filledIn(from, fields);
    var answers =
        new ArrayList<>(
            Race.of(4, n -> browser.post((n % 2 == 0 ? shop : other).address() + to, form)));
    answers.add(browser.post(to, form));
    return answers;
  }

  private static String nextPage(HttpResponse<String> answer) {
    return answer.headers().firstValue("Location").orElse("status " + answer.statusCode());
  }

  private void signIn(String address) {
    browser.submit("/sign-in", "/sign-in", Map.of("email", address, "password", PASSWORD));
  }

  @Test
  void everyClickOnCreateAccountSignsInAndTheDatabaseHoldsNoCookie() {
    var answers =
        clickOften(
            "/register", "/register", Map.of("name", "Pat", "email", email, "password", PASSWORD));

    assertThat(answers).map(RepeatedFormsIT::nextPage).containsOnly("/");
    String cookie = answers.get(0).headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(cookie).startsWith("shop_sign_in=");
    assertThat(answers)
        .allMatch(answer -> answer.headers().allValues("Set-Cookie").contains(cookie));
    assertThat(
            shop.bean(JdbcClient.class)
                .sql("select answer from sent_form where answer is not null")
                .query(String.class)
                .list())
        .isNotEmpty()
        .noneMatch(
            stored ->
                new String(Base64.getDecoder().decode(stored), UTF_8).contains("shop_sign_in"));
  }

  @Test
  void aPasswordIsChangedOnceAlthoughThatEndsTheSignIn() {
    shop.register(email, PASSWORD).orElseThrow();
    signIn(email);

    assertThat(
            clickOften(
                "/account",
                "/account/password",
                Map.of(
                    "currentPassword",
                    PASSWORD,
                    "newPassword",
                    NEW_PASSWORD,
                    "repeated",
                    NEW_PASSWORD)))
        .map(RepeatedFormsIT::nextPage)
        .containsOnly("/sign-in?reset");
    assertThat(shop.tokens(email, NEW_PASSWORD)).succeeded();
  }

  @Test
  void aLinkWorksForOneFormAndForNoOther() {
    shop.register(email, PASSWORD).orElseThrow();
    String confirm = mailbox.first(email, "Confirm your e-mail address").token();
    assertThat(
            clickOften("/verify-email?token=" + confirm, "/verify-email", Map.of("token", confirm)))
        .map(RepeatedFormsIT::nextPage)
        .containsOnly("/verify-email?done");

    shop.askForLink(email).orElseThrow();
    String token = mailbox.first(email, "Reset your password").token();
    String link = "/reset-password?token=" + token;
    var fields = Map.of("token", token, "newPassword", NEW_PASSWORD, "repeated", NEW_PASSWORD);
    assertThat(clickOften(link, "/reset-password", fields))
        .map(RepeatedFormsIT::nextPage)
        .containsOnly("/sign-in?reset");

    assertThat(browser.submit("/sign-in", "/reset-password", fields).statusCode()).isEqualTo(400);
    assertThat(browser.open(link).body()).contains("has been used").doesNotContain("newPassword");
  }

  @Test
  void aSecondClickOnSaveBlamesNobody() {
    shop.register(email, PASSWORD).orElseThrow();
    signIn(email);
    String version = valueIn(browser.open("/account").body(), "version");
    var fields = Map.of("name", "Another name", "version", version);

    assertThat(clickOften("/account", "/account", fields))
        .map(RepeatedFormsIT::nextPage)
        .containsOnly("/account?saved");
  }

  @Test
  void theBackOfficeIsCoveredAndARefusedFormCanBeSentAgain() {
    signIn(Shop.ADMIN_EMAIL);
    String sku = "P-" + UUID.randomUUID();
    var fields = Map.of("sku", sku, "name", "Tea", "price", "1", "stock", "1");
    assertThat(clickOften("/staff/new-product", "/staff/new-product", fields))
        .map(HttpResponse::statusCode)
        .containsOnly(303);

    String stock = "/staff/products/" + sku + "/stock";
    Map<String, String> takeTwo = browser.filledIn("/", Map.of("delta", "-2"));
    assertThat(browser.post(stock, takeTwo).statusCode()).isEqualTo(409);
    shop.admin().post("/api/products/" + sku + "/stock", Map.of("delta", 4)).orElseThrow();
    assertThat(browser.post(stock, takeTwo).statusCode()).isEqualTo(303);
    assertThat(shop.stockOf(sku)).isEqualTo(3);
  }

  @Test
  void aSuccessThatIsAPageIsRepeatedToo() {
    signIn(Shop.ADMIN_EMAIL);
    String csv =
        Stream.generate(() -> UUID.randomUUID() + ",Thé,1\n")
            .limit(300)
            .collect(joining("", "sku,name,price\n", ""));
    String preview = browser.upload("/staff/import", "/staff/import", csv).body();
    var fields =
        Map.of(
            "dryRun",
            "false",
            "carried",
            valueIn(preview, "carried"),
            "expectedFingerprint",
            valueIn(preview, "expectedFingerprint"));

    assertThat(clickOften("/", "/staff/import", fields))
        .allSatisfy(answer -> assertThat(answer.body()).contains("Imported", "300 new", "Thé"));
  }

  private static String valueIn(String page, String input) {
    return page.split("name=\"" + input + "\"\\s+value=\"")[1].split("\"")[0];
  }

  @Test
  void everyAddressThatAFormIsSentToLeadsToAPage() {
    signIn(Shop.ADMIN_EMAIL);
    List<String> addresses =
        shop
            .bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
            .getHandlerMethods()
            .keySet()
            .stream()
            .flatMap(route -> route.getPatternValues().stream())
            .filter(path -> !path.startsWith("/api/") && !path.startsWith("/v3/"))
            .map(path -> path.replaceAll("\\{[^}]*}", "x"))
            .toList();

    assertThat(addresses)
        .contains("/orders/x/pay")
        .allMatch(path -> browser.open(path).statusCode() != 405);
    assertThat(nextPage(browser.open("/account/password"))).isEqualTo("/account");
    assertThat(nextPage(browser.open("/orders/x/pay"))).isEqualTo("/orders/x");
    assertThat(nextPage(new FormClient(shop).open("/sign-out"))).isEqualTo("/");
    assertThat(nextPage(new FormClient(shop).open("/account/password"))).isEqualTo("/account");
  }
}
