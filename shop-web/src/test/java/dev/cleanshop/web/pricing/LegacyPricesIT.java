package dev.cleanshop.web.pricing;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Visitor.item;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.MovableClock;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The profile legacy-prices, on a Saturday during the sale. In UTC it is still Friday morning. */
class LegacyPricesIT {

  private static LocalShop shop;

  private final String email = Shop.newEmail();
  private final Visitor buyer = shop.newBuyer(email);

  @BeforeAll
  static void start() {
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.shared().settings());
    settings.putAll(
        Map.of(
            "SPRING_PROFILES_ACTIVE",
            "legacy-prices",
            "SHOP_TIME_ZONE",
            "Pacific/Auckland",
            "SHOP_TAX_RATE",
            "0.1"));
    shop = LocalShop.start(settings, MovableClock.Installed.class);
    shop.bean(MovableClock.class)
        .moveOn(Duration.between(Instant.now(), Instant.parse("2099-12-04T11:10:00Z")));
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static List<String> codesIn(JsonNode bill) {
    return bill.get("adjustments").findValuesAsString("code");
  }

  @Test
  void theQuoteTheOrderTheChargeAndTheMailAgree() {
    String customer = buyer.get("/api/me").orElseThrow().get("customerId").asString();
    shop.admin()
        .call("PUT", "/api/customers/" + customer + "/earlier-orders", Map.of("count", 3))
        .orElseThrow();
    List<?> items = List.of(item("MUG", 2), item("MONITOR", 1));
    Map<String, Object> terms = Visitor.terms("CARD");
    terms.put("shippingOption", "EXPRESS");

    JsonNode quote =
        buyer
            .post("/api/quotes", Map.of("items", items, "shippingOption", "EXPRESS"))
            .orElseThrow();
    String order = Visitor.pathOf(buyer.order(terms, items).orElseThrow());
    JsonNode paid =
        buyer
            .post(
                order + "/confirm",
                Map.of("paymentToken", "tok_ok", "expectedTotal", quote.get("total")))
            .orElseThrow();

    assertThat(
            Stream.of("subtotal", "discount", "shipping", "surcharge", "tax", "total")
                .map(part -> paid.get(part).asDouble()))
        .containsExactly(351.00, 19.75, 9.99, 6.95, 33.13, 381.32);
    assertThat(codesIn(paid))
        .containsExactly("seasonal_sale", "weekend_surcharge", "loyalty_discount");
    assertThat(buyer.get(order).map(stored -> stored.get("adjustments")))
        .succeededWith(quote.get("adjustments"));
    assertThat(
            shop.admin()
                .get("/api/sandbox/payments?orderId=" + paid.get("id").asString())
                .orElseThrow()
                .at("/items/0/amount"))
        .isEqualTo(paid.get("total"));
    assertThat(
            MailServer.shared()
                .first(email, "Order " + paid.get("number").asString() + " is confirmed")
                .text())
        .contains("Ordered on 5 Dec 2099, 00:1", "Weekend surcharge: 6.95", "Total: 381.32 USD");
    assertThat(buyer.get("/api/orders?from=2099-12-05&to=2099-12-05").orElseThrow().get("items"))
        .hasSize(1);
    assertThat(buyer.get("/api/orders?from=0001-01-01&to=2099-12-04").orElseThrow().get("items"))
        .isEmpty();
    assertThat(buyer.get("/api/orders?to=9999-12-31").orElseThrow().get("items")).hasSize(1);
  }

  @Test
  void aRemovedLineTakesItsDiscountWithIt() {
    JsonNode placed = buyer.order(item("CABLE-2M", 10), item("MOUSE", 1)).orElseThrow();
    assertThat(codesIn(placed)).containsExactly("bulk_discount", "free_shipping");

    buyer.delete(Visitor.pathOf(placed) + "/items/CABLE-2M").orElseThrow();

    JsonNode stored = buyer.get(Visitor.pathOf(placed)).orElseThrow();
    assertThat(codesIn(stored)).isEmpty();
    assertThat(stored.get("total").asDouble()).isEqualTo(37.94);
  }

  @ParameterizedTest
  @CsvSource({
    "US, false",
    "United States, false",
    "u.s.a., false",
    "Vereinigte Staaten, false",
    "Canada, true",
    "Atlantis, true"
  })
  void theHomeCountryIsKnownByAnyOfItsNames(String country, boolean isAbroad) {
    JsonNode quote =
        buyer
            .post("/api/quotes", Map.of("items", List.of(item("MOUSE", 1)), "country", country))
            .orElseThrow();

    assertThat(codesIn(quote).contains("delivery_abroad")).isEqualTo(isAbroad);
  }

  @Test
  void aBuyerAbroadSeesTheFeeBeforeAnythingIsCharged() {
    var browser = new FormClient(shop);
    browser.submit("/sign-in", "/sign-in", Map.of("email", email, "password", Shop.PASSWORD));
    assertThat(textOf(browser.open("/products/MUG")))
        .contains("$9.35 instead of $11.00", "Seasonal sale: -$1.65");
    browser.submit("/products/MUG", "/products/MUG", Map.of("quantity", "6"));
    assertThat(textOf(browser.open("/cart")))
        .contains(
            "After discounts $56.10",
            "Standard, $4.95 Free shipping -$4.95 Total $61.71",
            "Express, $9.99 Weekend surcharge $3.00 Total $74.70",
            "Delivery abroad costs $12.00 more");

    HttpResponse<String> first = payInFrance(browser, browser.open("/checkout"));
    assertThat(textOf(first))
        .contains("The total has changed", "Delivery abroad $12.00", "Total $73.71");
    assertThat(buyer.allOrders()).isEmpty();

    String order = payInFrance(browser, first).headers().firstValue("Location").orElseThrow();
    assertThat(textOf(browser.open(order)))
        .contains("confirmed and paid", "Total $73.71", "5 Dec 2099, 00:1", "NZDT");
  }

  private static HttpResponse<String> payInFrance(
      FormClient browser, HttpResponse<String> checkout) {
    Document page = Jsoup.parse(checkout.body());
    var form =
        new HashMap<>(
            Map.of(
                "paymentMethod",
                "CARD",
                "paymentToken",
                "tok_ok",
                "shippingAddress.street",
                "1 Rue Haute",
                "shippingAddress.city",
                "Lyon",
                "shippingAddress.country",
                "France"));
    for (String hidden : List.of("key", "shippingOption", "expectedTotal")) {
      form.put(hidden, page.expectFirst("input[name=" + hidden + "]").val());
    }
    return browser.submit("/checkout", "/checkout", form);
  }

  private static String textOf(HttpResponse<String> page) {
    return Jsoup.parse(page.body()).text();
  }
}
