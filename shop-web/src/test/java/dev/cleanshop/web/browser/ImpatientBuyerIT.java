package dev.cleanshop.web.browser;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A buyer who presses Enter, goes back and uses two tabs, in a shop with pricing rules and tax. */
@Once
class ImpatientBuyerIT {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private static LocalShop shop;
  private static Map<String, String> settings;

  private final String email = Shop.newEmail();
  private final Person person = new Person(CHROMIUM.open(shop, false));

  @BeforeAll
  static void start() {
    settings = TestDatabase.fresh();
    settings.put("SHOP_TAX_RATE", "0.1");
    settings.put("SHOP_PRICING_FREE_SHIPPING_FROM", "20");
    settings.put("SHOP_PRICING_SHIPPING_FEES_STANDARD", "5");
    settings.put("SHOP_PRICING_DELIVERY_ABROAD_HOME_COUNTRY", "USA");
    settings.put("SHOP_PRICING_DELIVERY_ABROAD_FEE", "12");
    shop = LocalShop.start(settings);
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private Visitor signedInWith(String sku, int quantity) {
    Visitor buyer = shop.newBuyer(email);
    buyer.put("/api/cart/items/" + sku, Map.of("quantity", quantity)).orElseThrow();
    person.signIn(email, PASSWORD);
    return buyer;
  }

  private String valueOf(String label) {
    return person
        .page()
        .getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .inputValue();
  }

  @Test
  void aGuestKeepsWhatTheyTypedFromTheCartToTheOrder() {
    person.go("/products/MUG").press("Add to cart").go("/products/LAMP").press("Add to cart");
    person.page().getByLabel("Express").check();
    person
        .sees("Delivery abroad costs $12.00 more")
        .type("Quantity of Café mug", "3")
        .type("Quantity of Desk lamp", "many")
        .press("Go to checkout")
        .sees("Must be a whole number.", "$33.00")
        .type("Quantity of Desk lamp", "2")
        .press("Go to checkout")
        .press("Register")
        .type("Name", "Pat")
        .type("E-mail address", email)
        .type("Password", PASSWORD);
    person.control("Create account").dblclick(new Locator.DblclickOptions().setDelay(60));
    person
        .sees("3 × Café mug", "2 × Desk lamp", "Express shipping")
        .fillInAddress()
        .press("Back to the cart")
        .press("Go to checkout")
        .sees("Express shipping")
        .type("Postal code, if any", "62701")
        .pressEnter()
        .sees("confirmed and paid", "Springfield 62701", "United States");
    assertThat(person.page().content()).doesNotContain("Delivery abroad");
  }

  @Test
  void aNewTotalIsExplainedAndIsNoError() {
    Visitor buyer = signedInWith(shop.newProduct(5), 2);

    person
        .go("/checkout")
        .fillInAddress()
        .choose("Country", "DE")
        .press("Place order")
        .sees("It was $22.00, and is now $34.00.", "Delivery abroad: $12.00 instead of $0.00");
    assertThat(person.page().locator(".error").count()).isZero();
    person.press("Place order").sees("confirmed and paid").page().goBack();
    person.sees("It was $22.00").press("Place order").sees("confirmed and paid");
    assertThat(buyer.allOrders()).hasSize(1);

    person
        .go("/products/MUG")
        .press("Add to cart")
        .sees("Shipping to: Germany", "Delivery abroad", "$29.10");
  }

  @Test
  void otherGoodsWithAnEqualTotalAreNoticed() {
    String first = shop.newProduct(5);
    Visitor buyer = signedInWith(first, 1);
    person.go("/checkout").fillInAddress();
    buyer.delete("/api/cart/items/" + first).orElseThrow();
    buyer.put("/api/cart/items/" + shop.newProduct(5), Map.of("quantity", 1)).orElseThrow();

    person.press("Place order").sees("Your cart now has other products");

    assertThat(buyer.allOrders()).isEmpty();
  }

  @Test
  void aShortLineIsFixedAtTheCheckoutAndEnterRemovesNothing() {
    String sku = shop.newProduct(3);
    Visitor buyer = signedInWith(sku, 3);
    buyer.put("/api/cart/items/MUG", Map.of("quantity", 1)).orElseThrow();
    person.go("/checkout").fillInAddress();
    shop.newBuyer().order(Visitor.item(sku, 1)).orElseThrow();

    person.press("Place order").sees("Only 2 of Test product are in stock.");
    assertThat(person.page().locator("main").innerText()).doesNotContain(sku);
    assertThat(person.control("Place order").isDisabled()).isTrue();
    person.type("City", "Shelbyville").pressEnter();
    assertThat(buyer.get("/api/cart").orElseThrow().get("items")).hasSize(2);

    person
        .press("Test product: take only 2")
        .press("Place order")
        .sees("2 × Test product", "Shelbyville", "confirmed and paid");
  }

  @Test
  void anEndedSignInSaysSoAndLeadsBackToWhatWasTyped() {
    signedInWith("MUG", 1);
    person.go("/checkout?shippingOption=EXPRESS").fillInAddress();
    new Person(person.page().context().newPage()).go("/").press("Sign out");

    person
        .press("Place order")
        .sees("Your sign-in has ended.")
        .type("E-mail address", email)
        .type("Password", PASSWORD)
        .pressEnter()
        .sees("Express shipping");

    assertThat(valueOf("Street")).isEqualTo("1 Main Street");
  }

  @Test
  void anUnpaidOrderSaysSoAndItsGoodsCanGoBackToTheCart() {
    Visitor buyer = signedInWith("MUG", 2);
    person
        .go("/checkout?shippingOption=EXPRESS")
        .fillInAddress()
        .choose("Sandbox card", "tok_declined")
        .press("Place order")
        .sees("The card was declined.", "not paid yet", "We keep it until");
    new Person(person.page().context().newPage())
        .go("/cart")
        .sees("Your last order is not paid")
        .press("Order " + buyer.allOrders().get(0).get("number").asString())
        .press("Cancel order")
        .sees("Nothing was paid")
        .press("Yes, cancel the order");

    person
        .choose("Sandbox card", "tok_ok")
        .press("Pay now")
        .sees("no longer possible", "You have cancelled this order.");
    assertThat(person.page().locator("main").innerText()).doesNotContain("CANCELLED", "PROCESSING");
    person.go(person.page().url()).press("Put these products back in the cart");
    assertThat(valueOf("Quantity of Café mug")).isEqualTo("2");
    assertThat(person.page().getByLabel("Express").isChecked()).isTrue();
  }

  @Test
  void aCategoryKeepsTheSearchAndAMissingPageGivesNoAdviceForPrograms() {
    person.go("/?q=desk").press("Audio").sees("Desk microphone");
    assertThat(person.page().locator(".products li").count()).isOne();

    assertThat(person.go("/teapot").page().locator("main").innerText())
        .contains("no page")
        .doesNotContain("swagger");
  }

  @Test
  void aLinkInTheMailFolderCanBeCopied() throws IOException {
    shop.anonymous()
        .withHeader("Accept-Language", "de")
        .post("/api/auth/register", Map.of("email", email, "password", PASSWORD, "name", "Jörg"))
        .orElseThrow();
    Mailbox.Letter mail =
        Mailbox.inFiles(settings).first(email, "Bestätigen Sie Ihre E-Mail-Adresse");

    try (Stream<Path> files = Files.list(Path.of(settings.get("SHOP_DATA_DIR"), "mail"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".eml")))
          .anySatisfy(file -> assertThat(file).content(UTF_8).contains(mail.link() + "\r\n", "ä"));
    }
  }
}
