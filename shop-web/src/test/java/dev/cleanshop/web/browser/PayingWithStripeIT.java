package dev.cleanshop.web.browser;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.StripeStandIn.WEBHOOK_SECRET;
import static dev.cleanshop.web.rig.StripeStandIn.deliver;
import static dev.cleanshop.web.rig.StripeStandIn.signature;
import static dev.cleanshop.web.rig.Visitor.item;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.cleanshop.core.result.FailureKind;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.http.ShopAddress;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Logs;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.StripeStandIn;
import dev.cleanshop.web.rig.StripeStandIn.Trouble;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The whole shop with Stripe's stand-in: the API, the webhook, and the storefront in a browser. */
@Once
@LongRunning
class PayingWithStripeIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private static StripeStandIn stripe;
  private static LocalShop shop;

  private final String email = Shop.newEmail();
  private final Visitor buyer = shop.newBuyer(email);
  private final String sku = shop.newProduct(9);
  private final JsonNode order =
      buyer.order(Visitor.terms("CARD"), List.of(item(sku, 1))).orElseThrow();
  private final String id = order.get("id").asString();
  private final String path = Visitor.pathOf(order);

  @BeforeAll
  static void start() {
    stripe = new StripeStandIn();
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.shared().settings());
    settings.putAll(stripe.settings());
    shop = LocalShop.start(settings);
  }

  @AfterEach
  void behave() {
    stripe.behave();
  }

  @AfterAll
  static void stop() {
    shop.close();
    stripe.close();
  }

  private Result<JsonNode> confirm(String card) {
    return buyer.post(path + "/confirm", Map.of("paymentToken", card));
  }

  private String page(Visitor visitor) {
    return visitor.post(path + "/payment-page").orElseThrow().get("url").asString();
  }

  private void deliverEvents() {
    stripe.account().eventsOf(id).forEach(event -> assertThat(deliver(shop, event)).succeeded());
  }

  private String status() {
    return buyer.get(path).orElseThrow().get("status").asString();
  }

  private List<String> money() {
    shop.awaitJobs();
    return stripe.account().moneyOf(id);
  }

  /** The shop's own address has the host localhost, so Stripe's page is on another site. */
  private Person signedIn() {
    var person = new Person(CHROMIUM.open(shop, false));
    person.go(at("/sign-in"));
    return person.type("E-mail address", email).type("Password", Shop.PASSWORD).pressEnter();
  }

  private static String at(String page) {
    return shop.bean(ShopAddress.class).of(page);
  }

  @Test
  void aBuyerPaysOnStripesPageAndComesBackBeforeAnyEvent() {
    buyer.put("/api/cart/items/" + sku, Map.of("quantity", 2)).orElseThrow();
    Person person = signedIn().go(at("/checkout")).sees("on the page of our payment provider");
    assertThat(person.page().content()).doesNotContainIgnoringCase("sandbox");
    person
        .page()
        .screenshot(
            new Page.ScreenshotOptions()
                .setPath(Path.of("target/screenshots/stripe-checkout.png")));

    person.press("Place order").sees("Hosted page").press("Pay by card").sees("confirmed and paid");

    assertThat(stripe.account().moneyOf(buyer.allOrders().get(0).get("id").asString()))
        .containsExactly("2000 usd kept");
  }

  @Test
  void comingBackWithoutPayingConfirmsNothing() {
    Person person = signedIn().go(at("/orders/" + id)).press("Pay now").sees("Hosted page");

    person.go(at("/orders/" + id + "/return")).sees("not paid yet");

    assertThat(status()).isEqualTo("PENDING");
  }

  @Test
  void anOrderWithoutACardPaymentNeverReachesStripe() {
    stripe.revokeTheKey();
    String free = "FREE-" + UUID.randomUUID();
    shop.admin()
        .post("/api/products", Map.of("sku", free, "name", "Gift", "price", 0, "stock", 1))
        .orElseThrow();
    Person person = signedIn();

    for (Result<JsonNode> placed :
        List.of(
            buyer.order(item(sku, 1)),
            buyer.order(Visitor.terms("CARD"), List.of(item(free, 1))))) {
      person.go(at("/orders/" + placed.orElseThrow().get("id").asString()));
      person.page().locator("form[action$='/pay'] button").click();
      person.sees("The order is confirmed");
    }
  }

  @Test
  void anApiClientPaysWithAPaymentMethod() {
    assertThat(confirm("pm_card_visa_chargeDeclined")).failedWith("payment.declined");
    assertThat(confirm("pm_card_visa")).succeeded();
    deliverEvents();
    assertThat(money()).containsExactly("1000 usd kept");

    assertThat(buyer.post(path + "/cancel")).succeeded();
    assertThat(money()).containsExactly("1000 usd refunded");
  }

  @Test
  void aCardThatNeedsTheBuyerNamesTheRouteToThePage() {
    Fault fault = confirm("pm_card_threeDSecure2Required").faults().get(0);

    assertThat(fault.code()).isEqualTo("payment.action_required");
    assertThat(fault.details().metadata()).containsEntry("paymentPage", path + "/payment-page");
  }

  @Test
  void eventsThatComeTwiceAndOutOfOrderConfirmOnceAndInTheBuyersLanguage() {
    stripe.account().payAt(page(buyer.withHeader("Accept-Language", "de")));
    List<JsonNode> events = stripe.account().eventsOf(id);
    assertThat(status()).isEqualTo("PENDING");

    assertThat(Race.of(4, n -> deliver(shop, events.get(1 - n % 2)).isFailure()))
        .containsOnly(false);

    assertThat(status()).isEqualTo("PROCESSING");
    assertThat(money()).containsExactly("1000 usd kept");
    assertThat(MailServer.shared().afterRegistering(email))
        .singleElement()
        .extracting(Mailbox.Letter::subject)
        .asString()
        .contains("Bestellung");
  }

  @Test
  void changingAnOrderClosesItsPage() {
    String page = page(buyer);

    buyer.post(path + "/items", item(shop.newProduct(1), 1)).orElseThrow();

    assertThat(money()).isEmpty();
    assertThat(stripe.account().isOpen(page)).isFalse();
    stripe.account().payAt(page(buyer));
    deliverEvents();
    assertThat(status()).isEqualTo("PROCESSING");
    assertThat(money()).containsExactly("2000 usd kept");
  }

  @Test
  void aPaymentWhoseEventComesAfterTheCancellationIsRefunded() {
    stripe.account().payAt(page(buyer));
    buyer.post(path + "/cancel").orElseThrow();
    assertThat(money()).containsExactly("1000 usd refunded");

    deliverEvents();

    assertThat(status()).isEqualTo("CANCELLED");
    assertThat(money()).containsExactly("1000 usd refunded");
  }

  @Test
  void anotherAmountIsRefunded() {
    String page = page(buyer);
    stripe.account().change(page, session -> session.put("amount_total", 999));
    stripe.account().payAt(page);

    deliverEvents();

    assertThat(status()).isEqualTo("PENDING");
    assertThat(money()).containsExactly("999 usd refunded");
  }

  @Test
  void aRefundThatFailsLaterIsListedForTheAdmin() {
    confirm("pm_card_visa").flatMap(paid -> buyer.post(path + "/cancel")).orElseThrow();
    assertThat(money()).containsExactly("1000 usd refunded");

    stripe.account().failRefund(id);
    deliverEvents();

    assertThat(money()).containsExactly("1000 usd kept");
    assertThat(shop.admin().get("/api/jobs/failing").orElseThrow().toString())
        .contains("refund-payment", "pi_", "expired_or_canceled_card");
  }

  @Test
  void anEventFailsWhileStripesApiIsDownAndWorksWhenItIsSentAgain() {
    stripe.account().payAt(page(buyer));
    stripe.decide(request -> Trouble.RATE_LIMIT);
    assertThat(deliver(shop, stripe.account().eventsOf(id).get(0)))
        .failedWith("payment.unavailable");

    stripe.behave();
    deliverEvents();

    assertThat(status()).isEqualTo("PROCESSING");
  }

  @Test
  void eventsOfOtherShopsAndOtherTypesAreIgnored() {
    stripe.account().payAt(page(buyer));
    String ours = stripe.account().eventsOf(id).get(0).toString();

    for (String event :
        List.of(
            ours.replace(id, UUID.randomUUID().toString()),
            ours.replace(id, "1234"),
            ours.replace("payment_intent.succeeded", "customer.created"),
            "{}",
            "[]",
            "{\"type\": {}}")) {
      assertThat(deliver(shop, event)).succeeded();
    }

    assertThat(status()).isEqualTo("PENDING");
    assertThat(money()).containsExactly("1000 usd kept");
  }

  @Test
  void anEventNeedsAFreshSignatureOfItsExactBody() {
    stripe.account().payAt(page(buyer));
    String event = stripe.account().eventsOf(id).get(0).toString();
    Instant now = Instant.now();

    for (String bad :
        List.of(
            "",
            "t",
            "t=soon,v1=00",
            signature(event, now, "whsec_other"),
            signature(event + " ", now, WEBHOOK_SECRET),
            signature(event, now.minusSeconds(301), WEBHOOK_SECRET))) {
      assertThat(deliver(shop, event, bad)).failedWith("webhook.bad_signature");
    }

    assertThat(deliver(shop, "not JSON")).failedWith("request.malformed");
    assertThat(deliver(shop, " ".repeat(2_000_000))).failedAs(FailureKind.TOO_LARGE);
    assertThat(deliver(LocalShop.shared(), event)).failedWith("webhook.not_set_up");
    assertThat(status()).isEqualTo("PENDING");
  }

  @Test
  void theLogNamesAWrongSettingAndHasNoSecret() {
    String log =
        Logs.atEveryLevel(
            List.of("dev.cleanshop"),
            () -> {
              assertThat(confirm("pm_private")).failedWith("payment.unknown_card at paymentToken");
              assertThat(deliver(shop, "{}", "t=1,v1=00")).failedWith("webhook.bad_signature");
              stripe.revokeTheKey();
              assertThat(confirm("pm_card_visa")).failedWith("payment.misconfigured");
            });

    assertThat(log)
        .contains("SHOP_STRIPE_SECRET_KEY", "SHOP_STRIPE_WEBHOOK_SECRET")
        .doesNotContain(StripeStandIn.KEY, WEBHOOK_SECRET, "pm_");
  }
}
