package dev.cleanshop.web.browser;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What people come to do, in a real browser. Only Swagger UI gets JavaScript. */
@Once
class JourneysIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();
  private final Person person = new Person(CHROMIUM.open(shop, false));

  @Test
  void aVisitorRegistersAndPaysAfterADeclinedCard() {
    String sku = shop.newProduct(5);

    person
        .go("/")
        .type("Search", sku)
        .press("Search")
        .press("Test product")
        .type("Quantity", "2")
        .press("Add to cart")
        .sees("$20.00");
    person.page().getByLabel("Express").check();
    person
        .press("Go to checkout")
        .press("Create an account")
        .type("Name", "Pat")
        .type("E-mail address", email)
        .type("Password", "too short")
        .press("Create account")
        .sees("Must have at least 15 characters.")
        .type("Password", PASSWORD)
        .press("Create account")
        .sees("$29.99")
        .type("Street", "1 Main Street")
        .choose("Sandbox card", "tok_declined")
        .press("Place order")
        .sees("Is required.")
        .type("City", "Springfield")
        .choose("Country", "United States")
        .press("Place order")
        .sees("The card was declined.", "1 Main Street")
        .choose("Sandbox card", "tok_ok")
        .press("Pay now")
        .sees("confirmed and paid", "Processing");

    assertThat(shop.stockOf(sku)).isEqualTo(3);
    person
        .press("My orders")
        .sees("$29.99")
        .press("Sign out")
        .go("/orders")
        .sees("Forgotten your password?");
  }

  @Test
  void aDoubleClickAndTheBackButtonOrderOnce() {
    Visitor buyer = shop.newBuyer(email);
    buyer.put("/api/cart/items/" + shop.newProduct(5), Map.of("quantity", 1)).orElseThrow();

    person
        .signIn(email, PASSWORD)
        .go("/checkout")
        .fillInAddress()
        .choose("Sandbox card", "tok_flaky");
    person.control("Place order").dblclick();
    person.sees("confirmed and paid").page().goBack();

    person.sees("Your cart is empty.");
    assertThat(buyer.allOrders()).hasSize(1);
    person
        .go("/orders")
        .press(buyer.allOrders().get(0).get("number").asString())
        .press("Cancel order")
        .sees("If you cancel, we refund $10.00")
        .press("Yes, cancel the order")
        .sees("now cancelled");
  }

  @Test
  void aPasswordIsResetFromTheMail() {
    shop.register(email, PASSWORD).orElseThrow();
    String chosen = "a phrase I will remember";

    person
        .go("/sign-in")
        .press("Forgotten your password?")
        .type("E-mail address", email)
        .press("Mail me a link")
        .sees("on its way")
        .go(MailServer.shared().first(email, "Reset your password").link().toString())
        .type("New password", chosen)
        .type("The same again", chosen)
        .press("Set password")
        .sees("Your password is set.")
        .signIn(email, chosen)
        .sees("My orders");

    assertThat(shop.tokens(email, PASSWORD)).failedWith("account.bad_credentials");
  }

  @Test
  void aSellerFixesAFilePreviewsItAndImportsIt() throws IOException {
    shop.newUser(email, "SELLER");
    String sku = "Thé " + UUID.randomUUID();
    String file = "SKU;Name;Price;Stock\n" + sku + ";Tea;%s;7\n";

    person
        .signIn(email, PASSWORD)
        .press("Import and export")
        .upload(file.formatted("1,234"))
        .press("Preview")
        .sees("Nothing was imported.", "Line 2, price: The mark in 1,234")
        .upload(file.formatted("12,50"))
        .press("Preview")
        .sees("nothing has changed yet", "1 new");
    assertThat(Visitor.exportOf(shop, email)).doesNotContain(sku);

    person
        .press("Import this file")
        .sees("Imported")
        .press("Products")
        .press("Tea")
        .type("Add or take", "-8")
        .press("Save")
        .sees("Only 7 of")
        .type("Add or take", "-2")
        .press("Save")
        .sees("Saved.");
    person.page().getByLabel("On sale").uncheck();
    person
        .type("Price", "cheap")
        .press("Save")
        .sees("Must be an amount")
        .type("Price", "13")
        .press("Save")
        .press("Import and export");

    Path export =
        person
            .page()
            .waitForDownload(() -> person.control("Download the products as CSV").click())
            .path();
    assertThat(Files.readString(export)).endsWith(sku + ",Tea,,,13.00,5,false,,\r\n");
  }

  @Test
  void anImportKeepsTheStockByDefaultAndAReloadDoesNotRepeatIt() {
    String sku = shop.newProduct(5);
    person
        .signIn(Shop.ADMIN_EMAIL, PASSWORD)
        .press("Import and export")
        .upload("sku,name,price,stock\n" + sku + ",Tea,4,99")
        .press("Import at once")
        .sees("Imported", "1 updated");
    shop.admin()
        .put("/api/products/" + sku, Map.of("name", "Coffee", "price", 4, "active", true))
        .orElseThrow();

    person.page().reload();

    person.sees("Imported", "1 updated").go("/products/" + sku).sees("Coffee", "5 in stock");
  }

  @Test
  void theSecondOfTwoEditorsSeesWhatChangedAndKeepsWhatTheyTyped() {
    String sku = shop.newProduct(5);
    person.signIn(Shop.ADMIN_EMAIL, PASSWORD).go("/staff/products/" + sku).type("Name", "My name");
    shop.admin()
        .put(
            "/api/products/" + sku,
            Map.of("name", "Test product", "price", 12, "active", true, "regularPrice", 15))
        .orElseThrow();

    person
        .press("Save")
        .sees("Nothing was saved", "Price is now: 12.00", "Regular price is now: 15.00");
    shop.newBuyer().order(Visitor.item(sku, 1)).orElseThrow();
    person.type("Price", "12").press("Save").sees("Saved.");

    assertThat(shop.anonymous().get("/api/products/" + sku).orElseThrow().toString())
        .contains("\"My name\",\"price\":12.00,\"currency\"", "\"stock\":4");
  }

  @Test
  void anAdminShipsAnOrder() {
    Visitor buyer = shop.newBuyer(email);
    String path = Visitor.pathOf(buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow());
    String number = buyer.post(path + "/confirm").orElseThrow().get("number").asString();

    person
        .signIn(Shop.ADMIN_EMAIL, PASSWORD)
        .press("Orders")
        .sees("Orders to ship")
        .press(number)
        .type("Tracking number", "TRACK-7")
        .press("Mark as shipped")
        .sees("now shipped")
        .press("Mark as delivered")
        .press("Sign out")
        .signIn(email, PASSWORD)
        .press("My orders")
        .press(number)
        .sees("TRACK-7")
        .press("Accept the delivery");

    assertThat(buyer.get(path).orElseThrow().get("status").asString()).isEqualTo("COMPLETED");
  }

  @Test
  void markupInAProductIsShownAsText() {
    String name = "<script>alert(1)</script>";
    String sku = "X-" + UUID.randomUUID();
    shop.newUser(email, "BUYER", "SELLER");
    var scripted = new Person(CHROMIUM.open(shop, true));

    scripted
        .signIn(email, PASSWORD)
        .go("/staff/new-product")
        .type("SKU", sku)
        .type("Stock", "1")
        .type("Name", name)
        .type("Price", "1")
        .type("Description, if any", "</textarea>" + name)
        .press("Create product")
        .sees("Saved.")
        .go("/?q=" + sku)
        .press(name)
        .sees("</textarea>" + name)
        .press("Add to cart")
        .sees(name)
        .press("Go to checkout")
        .fillInAddress()
        .press("Place order")
        .sees("1 × " + name);

    assertThat(scripted.page().locator("script").count()).isZero();
  }

  @Test
  @LongRunning
  void anOrderIsPlacedInSwaggerUi() {
    try (LocalShop fresh = LocalShop.start(TestDatabase.fresh())) {
      Page page = new Person(CHROMIUM.open(fresh, true)).go("/").press("Swagger UI").page();

      follow(page, "Register", "Accounts-register");
      follow(page, "log in", "Accounts-logIn");
      JsonNode order = follow(page, "Place an order", "Orders-placeOrder");

      assertThat(order.get("total").asDouble()).isEqualTo(1149.96);
      assertThat(page.context().pages()).hasSize(1);
    }
  }

  private static JsonNode follow(Page page, String link, String id) {
    page.locator(".info").getByText(link, new Locator.GetByTextOptions().setExact(true)).click();
    return execute(page.locator("#operations-" + id));
  }

  static JsonNode execute(Page page, String id) {
    Locator operation = page.locator("#operations-" + id);
    operation.locator(".opblock-summary-control").click();
    return execute(operation);
  }

  private static JsonNode execute(Locator operation) {
    operation.locator(".execute").click();
    return new JsonMapper()
        .readTree(
            operation.locator(".live-responses-table .highlight-code code").first().innerText());
  }
}
