package dev.cleanshop.web.browser;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.ScreenshotAnimations;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Looks at every page, light on a desktop and dark on a phone, and leaves the pictures in {@code
 * target/screenshots}.
 */
@Once
@LongRunning
class EveryPageIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private final SoftAssertions findings = new SoftAssertions();

  @Test
  void noPageHasASeriousBarrierOrIsWiderThanAPhone() {
    Map<String, String> settings = TestDatabase.fresh();
    // Nothing listens there, so the pages can show a failing job and a provider that is down.
    try (var gone = new MailServer(0)) {
      settings.putAll(gone.settings());
      settings.put("SHOP_OIDC_ISSUER", "http://127.0.0.1:" + settings.get("SPRING_MAIL_PORT"));
      settings.put("SHOP_OIDC_CLIENT_ID", "shop");
    }
    try (LocalShop shop = LocalShop.start(settings)) {
      var person = new Person(CHROMIUM.open(shop, true));
      asAVisitor(person);
      asABuyer(person);
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () ->
                  shop.admin()
                      .get("/api/jobs/failing")
                      .orElseThrow()
                      .toString()
                      .contains("send-order-mail"));
      asAnAdmin(person);
    }
    findings.assertAll();
  }

  private void asAVisitor(Person person) {
    inspect("browse", person.go("/"));
    inspect("categories", person.press("All categories"));
    inspect("on-offer", person.go("/products/HEADPHONES"));
    inspect("no-match", person.go("/?q=teapot"));
    inspect("not-found", person.go("/products/TEAPOT"));
    inspect("no-route", person.go("/teapot"));
    inspect("problems", person.go("/problems/"));
    inspect("problem", person.press("stock.insufficient"));
    inspect("forgot-password", person.go("/forgot-password"));
    inspect("reset-password", person.go("/reset-password?token=old"));
    inspect("verify-email", person.go("/verify-email?token=old"));
    inspect("verify-email-refused", person.press("Confirm my address"));
    inspect(
        "provider-down",
        person
            .go("/sign-in")
            .press("Sign in with your identity provider")
            .sees("cannot be reached"));
    inspect("guest-cart", person.go("/products/MUG").press("Add to cart"));
    inspect("sign-in", person.signIn("nobody@example.com", "wrong"));
    inspect("register", person.go("/register").press("Create account"));
  }

  private void asABuyer(Person person) {
    person
        .type("Name", "Pat")
        .type("E-mail address", "pat@example.com")
        .type("Password", PASSWORD)
        .press("Create account");
    inspect("product", person.go("/products/LAPTOP"));
    inspect(
        "cart",
        person
            .press("Add to cart")
            .go("/products/DUCK")
            .type("Quantity", "99")
            .press("Add to cart"));
    person.type("Quantity of Rubber duck", "x").pressEnter();
    inspect("cart-refused", person);
    person.type("Quantity of Rubber duck", "2").pressEnter();
    inspect("checkout", person.press("Go to checkout").fillInAddress());
    inspect("declined", person.choose("Sandbox card", "tok_declined").press("Place order"));
    inspect("order", person.choose("Sandbox card", "tok_ok").press("Pay now"));
    inspect("cancel", person.press("Cancel order"));
    inspect("orders", person.press("My orders"));
    inspect("account", person.press("Account"));
    inspect("german-account", person.press("Deutsch"));
    inspect("german-cart", person.go("/products/MUG").press("In den Warenkorb"));
    inspect(
        "german-checkout",
        person.press("Zur Kasse").type("Ort", "").press("Zahlungspflichtig bestellen"));
    person.go("/").press("English");
  }

  private void asAnAdmin(Person person) {
    inspect("staff-overview", person.signIn(Shop.ADMIN_EMAIL, PASSWORD).press("Overview"));
    inspect("german-overview", person.press("Deutsch"));
    inspect("staff-orders", person.press("English").press("Orders"));
    inspect("staff-order", person.press("CS-100001"));
    inspect("staff-slip", person.press("Packing slip"));
    person.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    findings
        .assertThat(person.page().locator("body > header").isVisible())
        .as("the header, in print")
        .isFalse();
    inspect("staff-slip-printed", person);
    person.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    inspect("staff-customers", person.press("Customers"));
    inspect("staff-customer", person.press("Pat"));
    inspect("staff-new-customer", person.go("/staff/new-customer").press("Create customer"));
    inspect("staff-users", person.press("Users"));
    inspect("staff-new-user", person.press("Invite a user"));
    person.type("E-mail address", "kim@example.com").page().getByLabel("Seller").check();
    person.press("Send the invitation").press("Users").press("Disable pat@example.com");
    inspect("german-users", person.press("Users").press("Deutsch"));
    inspect("german-last-admin", person.press(Shop.ADMIN_EMAIL + " sperren"));
    person.go("/").press("English");
    inspect("staff-products", person.press("Products"));
    inspect("staff-product", person.go("/staff/products/MOUSE"));
    person.type("Picture, if any", "/assets/products/missing.svg").press("Save");
    inspect("broken-picture", person.go("/?category=Accessories"));
    person
        .go("/staff/products/MOUSE")
        .page()
        .evaluate("document.querySelector('[name=version]').value = '0'.repeat(56)");
    inspect("staff-product-conflict", person.press("Save"));
    inspect("staff-new-product", person.go("/staff/new-product"));
    inspect(
        "staff-import-errors",
        person.press("Import and export").upload("sku,name,price\nA,,x\n").press("Preview"));
    inspect(
        "staff-import",
        person.upload("sku,name,price,colour\nA,Tea,$4.50,green\n").press("Preview"));
    inspect("staff-jobs", person.press("Jobs").sees("Mail about an order", "CS-100001"));
    inspect("german-jobs", person.press("Deutsch").sees("keine E-Mails senden"));
    person.press("English").press("Try now").sees("being tried again");
  }

  private void inspect(String name, Person person) {
    inspect(name + "-phone", person.page(), 360, ColorScheme.DARK);
    inspect(name + "-desktop", person.page(), 1200, ColorScheme.LIGHT);
  }

  private void inspect(String name, Page page, int width, ColorScheme colours) {
    page.setViewportSize(width, 760);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(colours));
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setAnimations(ScreenshotAnimations.DISABLED)
            .setPath(Path.of("target", "screenshots", name + ".png")));

    findings
        .assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as("the width of %s", name)
        .isEqualTo(width);
    var audit = new AxeBuilder(page).setLegacyMode(true).analyze();
    findings.assertThat(audit.getPasses()).as("the rules that axe ran on %s", name).isNotEmpty();
    findings
        .assertThat(
            audit.getViolations().stream()
                .filter(rule -> rule.getImpact().matches("serious|critical"))
                .map(rule -> rule.getId() + " at " + rule.getNodes().get(0).getHtml()))
        .as(name)
        .isEmpty();
  }
}
