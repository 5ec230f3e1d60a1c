package dev.cleanshop.web.browser;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.json.JsonMapper;

/**
 * One shop under a path prefix, which lets another origin call it and needs confirmed addresses.
 */
@Once
@LongRunning
class OtherFrontEndsIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  /** Stands for a React or Angular page. It is allowed as 127.0.0.1, and not as localhost. */
  private static HttpServer frontEnd;

  private static LocalShop shop;

  private final String email = Shop.newEmail();
  private final List<String> requested = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    frontEnd = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    frontEnd.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    frontEnd.start();
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.shared().settings());
    settings.putAll(
        Map.of(
            "SERVER_SERVLET_CONTEXT_PATH",
            "/shop",
            "SHOP_REQUIRE_VERIFIED_EMAIL",
            "true",
            "SHOP_CORS_ORIGINS",
            "https://app.example.com, " + origin("127.0.0.1")));
    shop = LocalShop.start(settings);
  }

  @AfterAll
  static void stop() {
    shop.close();
    frontEnd.stop(0);
  }

  private static String origin(String host) {
    return "http://" + host + ":" + frontEnd.getAddress().getPort();
  }

  private static Mailbox.Letter confirmation(String email) {
    return MailServer.shared().first(email, "Confirm your e-mail address");
  }

  private static void confirm(String email) {
    shop.anonymous()
        .call("POST", "/api/auth/verify-email", Map.of("token", confirmation(email).token()))
        .orElseThrow();
  }

  /** Opens a window that notes each address which it loads. */
  private Person watchedPerson(boolean withJavaScript) {
    Page page = CHROMIUM.open(shop, withJavaScript);
    page.onRequest(request -> requested.add(request.url()));
    return new Person(page);
  }

  private static Map<?, ?> fetch(Page page, String path, Map<String, Object> options) {
    return (Map<?, ?>)
        page.evaluate(
            """
        ([address, options]) => fetch(address, options).then(
          async answer => ({status: answer.status, ...Object.fromEntries(answer.headers), body: await answer.text()}),
          blocked => ({status: "blocked"}))""",
            List.of(shop.address() + path, options));
  }

  @Test
  void aNewUserHearsAtOnceThatTheyMustConfirmTheirAddress() {
    Person person =
        watchedPerson(false)
            .go("/shop/register")
            .type("Name", "Pat")
            .type("E-mail address", email)
            .type("Password", Shop.PASSWORD)
            .pressEnter()
            .sees("All products", "Before you can order, confirm your e-mail address.");

    confirm(email);

    assertThat(person.go("/shop/").page().content()).doesNotContain("Before you can order");
  }

  @Test
  void aPageOnAListedOriginOrdersAndReadsHeadersAndFailures() {
    shop.register(email, Shop.PASSWORD).orElseThrow();
    String token = shop.tokens(email, Shop.PASSWORD).orElseThrow().get("accessToken").asString();
    Page page = watchedPerson(true).go(origin("127.0.0.1")).page();
    Map<String, Object> order = Visitor.terms("INVOICE");
    order.put("items", List.of(Visitor.item("MOUSE", 1)));
    Map<String, Object> post =
        Map.of(
            "method",
            "POST",
            "body",
            new JsonMapper().writeValueAsString(order),
            "headers",
            Map.of(
                "Authorization",
                "Bearer " + token,
                "Content-Type",
                "application/json",
                "Idempotency-Key",
                "k",
                "X-Correlation-Id",
                "mine"));

    assertThat(fetch(page, "/api/orders", post).get("body"))
        .asString()
        .contains("\"type\":\"/shop/problems/account.email_unverified\"", "403");
    confirm(email);
    Map<?, ?> placed = fetch(page, "/api/orders", post);

    assertThat(placed.get("location")).asString().startsWith("/shop/api/orders/");
    assertThat(placed.get("x-correlation-id")).isEqualTo("mine");
    assertThat(shop.anonymous().signedIn(token).get((String) placed.get("location"))).succeeded();
    assertThat(fetch(page, "/api/products/MOUSE", Map.of()).get("etag")).isNotNull();
    assertThat(
            fetch(
                    page,
                    "/api/products/MOUSE",
                    Map.of("method", "PUT", "headers", Map.of("If-Match", "*")))
                .get("status"))
        .isEqualTo(401);
    assertThat(fetch(page, "/api/nothing", Map.of("method", "DELETE")).get("status"))
        .isEqualTo(404);
  }

  @Test
  void otherOriginsCookiesAndPagesAreBlocked() {
    Page listed = watchedPerson(true).go(origin("127.0.0.1")).page();
    Page other = watchedPerson(true).go(origin("localhost")).page();

    assertThat(fetch(listed, "/api/products", Map.of()).get("status")).isEqualTo(200);
    assertThat(fetch(other, "/api/products", Map.of()).get("status")).isEqualTo("blocked");
    assertThat(fetch(listed, "/api/products", Map.of("credentials", "include")).get("status"))
        .isEqualTo("blocked");
    assertThat(fetch(listed, "/cart", Map.of()).get("status")).isEqualTo("blocked");
  }

  @Test
  void aPreflightFromAnotherOriginIsToldWhy() throws Exception {
    HttpRequest preflight =
        HttpRequest.newBuilder(URI.create(shop.address() + "/api/orders"))
            .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
            .headers(
                "Origin",
                "https://app.example.com.other.example",
                "Access-Control-Request-Method",
                "POST")
            .build();

    HttpResponse<String> answer =
        HttpClient.newHttpClient().send(preflight, HttpResponse.BodyHandlers.ofString());

    assertThat(answer.statusCode()).isEqualTo(403);
    assertThat(answer.body()).contains("request.origin_not_allowed", "SHOP_CORS_ORIGINS");
  }

  @Test
  void aBuyerConfirmsTheirAddressAndOrdersWithoutLeavingThePrefix() {
    Person person =
        watchedPerson(false)
            .go("/shop/")
            .press("Deutsch")
            .press("English")
            .go("/shop/products/MOUSE")
            .press("Add to cart")
            .press("Go to checkout")
            .press("Create an account")
            .type("Name", "Pat")
            .type("E-mail address", email)
            .type("Password", Shop.PASSWORD)
            .press("Create account")
            .fillInAddress()
            .press("Place order")
            .sees("Confirm your e-mail address first.", "Open your account page");

    URI link = confirmation(email).link();
    assertThat(link.getPath()).isEqualTo("/shop/verify-email");
    new Person(person.page().context().newPage())
        .go("/shop/account")
        .press("Mail me a new link")
        .sees("A link is on its way.")
        .go(link.getPath() + "?" + link.getQuery())
        .press("Confirm my address")
        .sees("is confirmed");
    person.press("Place order").sees("confirmed and paid");

    assertThat(person.page().context().cookies())
        .isNotEmpty()
        .allMatch(cookie -> cookie.path.startsWith("/shop"));
    person.press("Sign out").sees("Sign in");
    assertThat(requested).allMatch(address -> address.startsWith(shop.address() + "/"));
  }

  @Test
  void noPageLinksPastThePrefix() {
    shop.register(email, Shop.PASSWORD).orElseThrow();
    confirm(email);
    shop.logIn(email, Shop.PASSWORD)
        .flatMap(buyer -> buyer.order(Visitor.item("MOUSE", 1)))
        .orElseThrow();
    var staff = new FormClient(shop);
    staff.submit(
        "/shop/sign-in",
        "/shop/sign-in",
        Map.of("email", Shop.ADMIN_EMAIL, "password", Shop.PASSWORD));
    Pattern address = Pattern.compile("(href|src|action)=\"(/[^\"]*)\"");
    var seen = new HashSet<String>();
    var toOpen =
        new ArrayDeque<>(
            List.of(
                "/shop/",
                "/shop/sign-in",
                "/shop/register",
                "/shop/problems/",
                "/shop/no-such-page"));

    while (!toOpen.isEmpty()) {
      String page = toOpen.pop();
      for (MatchResult link : address.matcher(staff.open(page).body()).results().toList()) {
        assertThat(link.group(2))
            .as("a link in %s", page)
            .startsWith("/shop/")
            .doesNotStartWith("/shop/shop");
        String path = link.group(2).replaceAll("\\?.*", "");
        if (link.group(1).equals("href") && seen.add(path)) toOpen.add(path);
      }
    }

    assertThat(seen)
        .contains("/shop/staff/import", "/shop/products/MOUSE")
        .anyMatch(page -> page.endsWith("/slip"));
  }

  @Test
  void anImportShowsItsReportAfterTheRedirect() {
    watchedPerson(false)
        .go("/shop/staff/import")
        .type("E-mail address", Shop.ADMIN_EMAIL)
        .type("Password", Shop.PASSWORD)
        .pressEnter()
        .upload("sku,name,price,colour\nTEA,Tea,4.50,green\n")
        .press("Import at once")
        .sees("Imported", "colour");

    assertThat(shop.stockOf("TEA")).isZero();
  }

  @Test
  void swaggerUiCallsTheApiUnderThePrefix() {
    Page page = watchedPerson(true).go("/shop/").press("Swagger UI").page();

    JourneysIT.execute(page, "Accounts-register");
    JourneysIT.execute(page, "Accounts-logIn");

    assertThat(JourneysIT.execute(page, "Accounts-whoAmI").get("email").asString())
        .isEqualTo("buyer@example.com");
    assertThat(requested).allMatch(address -> address.startsWith(shop.address() + "/"));
  }
}
