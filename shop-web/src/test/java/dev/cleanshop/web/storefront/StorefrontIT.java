package dev.cleanshop.web.storefront;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.client.ShopClient;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * What a browser would not send, or does not show: cookies, headers, and forms that are forged or
 * repeated.
 */
class StorefrontIT {

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();
  private final Visitor buyer = shop.newBuyer(email);
  private final FormClient browser = new FormClient(shop);

  private HttpResponse<String> signIn(FormClient client, String address, String next) {
    return client.submit(
        "/sign-in", "/sign-in", Map.of("email", address, "password", PASSWORD, "next", next));
  }

  private static String cookieOf(HttpResponse<String> answer) {
    return answer.headers().allValues("Set-Cookie").stream()
        .filter(cookie -> cookie.startsWith("shop_sign_in="))
        .findFirst()
        .orElseThrow();
  }

  private static int statusWith(String cookie, Shop at, String path) {
    HttpRequest request =
        HttpRequest.newBuilder(at.address().resolve(path))
            .header("Cookie", cookie.split(";")[0])
            .header("Accept", "text/html,*/*")
            .build();
    return ShopClient.Transport.http().send(request).join().statusCode();
  }

  @Test
  void anAdminWhoShopsIsNotOfferedAnothersOrderOrAddress() {
    String admin = Shop.newEmail();
    shop.newUser(admin, "ADMIN", "BUYER")
        .put("/api/cart/items/MOUSE", Map.of("quantity", 1))
        .orElseThrow();
    JsonNode others = buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    signIn(browser, admin, "/");

    assertThat(browser.open("/orders").body())
        .contains("<h1>Orders</h1>")
        .doesNotContain(others.get("number").asString());
    assertThat(browser.open("/checkout").body())
        .contains("shippingAddress.street")
        .doesNotContain(others.at("/shippingAddress/street").asString());
  }

  @Test
  void aResetPageWithoutItsTokenSaysSo() {
    Map<String, String> form = Map.of("token", "", "newPassword", PASSWORD, "repeated", PASSWORD);

    assertThat(browser.submit("/sign-in", "/reset-password", form).body())
        .contains("This link is not complete");
  }

  private Map<String, String> checkoutForm(String total) {
    return new HashMap<>(
        Map.of(
            "key",
            UUID.randomUUID().toString(),
            "expectedTotal",
            total,
            "shippingOption",
            "STANDARD",
            "paymentMethod",
            "CARD",
            "paymentToken",
            "tok_ok",
            "shippingAddress.street",
            "1 Main Street",
            "shippingAddress.city",
            "Springfield",
            "shippingAddress.country",
            "USA"));
  }

  @Test
  void theCookieIsForPagesAloneAndEndsWithSigningOut() {
    String cookie = cookieOf(signIn(browser, email, ""));
    String token = cookie.split("[=;]")[1];

    assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
    assertThat(statusWith(cookie, shop, "/orders")).isEqualTo(200);
    assertThat(statusWith(cookie, shop, "/api/cart")).isEqualTo(401);
    assertThat(shop.anonymous().signedIn(token).get("/api/cart"))
        .failedWith("account.token_invalid");
    assertThat(
            statusWith(
                "shop_sign_in="
                    + shop.tokens(email, PASSWORD).orElseThrow().get("refreshToken").asString(),
                shop,
                "/orders"))
        .isEqualTo(303);

    browser.submit("/", "/sign-out", Map.of());
    assertThat(statusWith(cookie, shop, "/orders")).isEqualTo(303);
  }

  @Test
  void aSignInAndAFormWorkOnAnotherInstance() {
    Map<String, String> settings = TestDatabase.fresh();
    try (LocalShop first = LocalShop.start(settings);
        LocalShop second = LocalShop.start(settings)) {
      first.register(email, PASSWORD).orElseThrow();
      var client = new FormClient(first);
      signIn(client, email, "");

      HttpResponse<String> added =
          client.submit(
              "/products/MUG", second.address() + "/products/MUG", Map.of("quantity", "1"));

      assertThat(added.headers().firstValue("Location")).contains("/cart");
    }
  }

  @Test
  void aNewPasswordOrRoleHoldsAtOnce() {
    signIn(browser, email, "");
    assertThat(browser.open("/staff/products").statusCode()).isEqualTo(403);

    shop.setRoles(buyer.get("/api/me").orElseThrow(), "SELLER").orElseThrow();
    assertThat(browser.open("/staff/products").statusCode()).isEqualTo(200);

    shop.askForLink(email).orElseThrow();
    shop.resetPassword(MailServer.shared().first(email, "Reset your password").token(), PASSWORD)
        .orElseThrow();
    assertThat(browser.open("/staff/products?q=a%20b").headers().firstValue("Location"))
        .contains("/sign-in?next=%2Fstaff%2Fproducts%3Fq%3Da%2520b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//example.com",
        "/\\example.com",
        "https://example.com",
        "/\t/example.com",
        "/{x}",
        "/%zz"
      })
  void signingInLeadsNowhereElse(String next) {
    assertThat(signIn(browser, email, next).headers().firstValue("Location")).contains("/");
  }

  @Test
  void aFormWithoutItsTokenChangesNothing() {
    signIn(browser, email, "");

    assertThat(browser.post("/products/MUG", Map.of("quantity", "1")).statusCode()).isEqualTo(403);
    assertThat(buyer.get("/api/cart").orElseThrow().get("items")).isEmpty();
    assertThat(browser.open("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'");
  }

  @Test
  void aBuyerIsKeptOutOfTheBackOfficeAndOfOthersOrders() {
    signIn(browser, email, "");
    String theirs =
        "/orders/"
            + shop.newBuyer()
                .order(Visitor.item(shop.newProduct(1), 1))
                .orElseThrow()
                .get("id")
                .asString();

    assertThat(
            Stream.of(
                theirs,
                "/staff/orders",
                "/staff/products",
                "/staff/products/MUG",
                "/staff/new-product",
                "/staff/import",
                "/staff/export",
                "/staff/jobs"))
        .allSatisfy(page -> assertThat(browser.open(page).statusCode()).as(page).isEqualTo(403));
    assertThat(
            Stream.of(
                theirs + "/cancel",
                theirs + "/pay",
                theirs + "/ship",
                "/staff/products/MUG",
                "/staff/products/MUG/stock",
                "/staff/new-product",
                "/staff/import",
                "/staff/jobs/any/retry"))
        .allSatisfy(
            form ->
                assertThat(browser.submit("/", form, Map.of()).body())
                    .as(form)
                    .containsAnyOf("access.forbidden", "access.not_yours"));
  }

  @Test
  void aCheckoutFormOrdersOnceHoweverOftenItIsSent() {
    String sku = shop.newProduct(9);
    buyer.put("/api/cart/items/" + sku, Map.of("quantity", 1)).orElseThrow();
    signIn(browser, email, "");
    Map<String, String> form = checkoutForm("10.00");

    List<Optional<String>> next =
        Race.of(6, n -> browser.submit("/", "/checkout", form).headers().firstValue("Location"));
    buyer.put("/api/cart/items/" + sku, Map.of("quantity", 1)).orElseThrow();
    browser.submit("/", "/checkout", form);
    form.put("shippingAddress.city", "Elsewhere");
    browser.submit("/", "/checkout", form);

    assertThat(buyer.allOrders()).hasSize(1);
    assertThat(next)
        .containsOnly(
            Optional.of("/orders/" + buyer.allOrders().get(0).get("id").asString() + "?changed"));
  }

  @Test
  void aTotalThatWasNotShownIsNotCharged() {
    buyer.put("/api/cart/items/" + shop.newProduct(1), Map.of("quantity", 1)).orElseThrow();
    signIn(browser, email, "");

    HttpResponse<String> page = browser.submit("/", "/checkout", checkoutForm("0.01"));

    assertThat(page.statusCode()).isEqualTo(409);
    assertThat(page.body())
        .contains(
            "The total has changed.",
            "name=\"expectedTotal\" value=\"10.00\"",
            "value=\"Springfield\"");
    assertThat(buyer.allOrders()).isEmpty();
  }

  @Test
  void thePayButtonPaysOnlyTheTotalThatItsPageShowed() {
    JsonNode order = buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    String page = "/orders/" + order.get("id").asString();
    signIn(browser, email, "");
    assertThat(browser.open(page).body()).contains("name=\"expectedTotal\" value=\"10.00\"");

    buyer.post(Visitor.pathOf(order) + "/items", Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    HttpResponse<String> refused =
        browser.submit(page, page + "/pay", Map.of("expectedTotal", "10.00"));

    assertThat(refused.statusCode()).isEqualTo(409);
    assertThat(refused.body())
        .contains("The total has changed.", "name=\"expectedTotal\" value=\"20.00\"");
    assertThat(buyer.post(Visitor.pathOf(order) + "/confirm", Map.of("expectedTotal", 10)))
        .failedWith("order.price_changed at expectedTotal");
    assertThat(browser.submit(page, page + "/pay", Map.of("expectedTotal", "20.00")).statusCode())
        .isEqualTo(303);
  }

  @Test
  void aStockFormThatIsSentTwiceIsBookedOnceAndALinkFillsInNoPrice() {
    String sku = shop.newProduct(5);
    signIn(browser, Shop.ADMIN_EMAIL, "");

    assertThat(browser.open("/staff/products/" + sku + "?price=0.01").body())
        .contains("value=\"10.00\"");
    Race.of(
        2,
        n ->
            browser.submit(
                "/",
                "/staff/products/" + sku + "/stock",
                Map.of("delta", "10", "expectedStock", "5")));
    assertThat(shop.stockOf(sku)).isEqualTo(15);
  }

  @Test
  void badInputGetsAPageThatNamesIt() {
    signIn(browser, email, "");

    assertThat(browser.submit("/", "/products/MUG", Map.of("quantity", "2.5")).body())
        .contains("Must be a whole number.", "value=\"2.5\"");
    assertThat(browser.open("/?page=x").body()).contains("page: Must be a whole number.");
    assertThat(browser.open("/orders/1").body()).contains("id: Must be a UUID.");
    assertThat(browser.open("/?q=%ff").statusCode()).isEqualTo(400);
    assertThat(browser.open("/?page=9").body()).contains("href=\"/?page=8\"");
    assertThat(browser.submit("/", "/register", Map.of("name", "x".repeat(200_000))).body())
        .contains("request.form_too_large");
  }
}
