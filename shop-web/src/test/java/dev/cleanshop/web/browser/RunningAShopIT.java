package dev.cleanshop.web.browser;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The account page, checkout and the back office, in a real browser without JavaScript. */
@Once
@LongRunning
class RunningAShopIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();
  private final Person person = new Person(CHROMIUM.open(shop, false));

  private String valueOf(String label) {
    return person.page().getByLabel(label).inputValue();
  }

  @Test
  void checkoutStartsFromTheSavedAddressAndKeepsWhatWasTypedWhenAProductIsWithdrawn() {
    Visitor buyer = shop.newBuyer(email);
    String withdrawn = shop.newProduct(1);
    for (String sku : List.of(withdrawn, shop.newProduct(1))) {
      buyer.put("/api/cart/items/" + sku, Map.of("quantity", 1)).orElseThrow();
    }
    person
        .signIn(email, PASSWORD)
        .press("Account")
        .type("Name", "Pat Lee")
        .fillInAddress()
        .press("Save")
        .sees("Saved.")
        .go("/checkout");
    assertThat(valueOf("Recipient")).isEqualTo("Pat Lee");
    assertThat(valueOf("Street")).isEqualTo("1 Main Street");

    shop.admin()
        .put("/api/products/" + withdrawn, Map.of("name", "Old mug", "price", 10, "active", false))
        .orElseThrow();
    person
        .type("Recipient", "Kim")
        .type("Street", "9 Side Road")
        .press("Place order")
        .sees("is not for sale.")
        .press("Remove Old mug")
        .press("Place order")
        .sees("confirmed and paid", "Kim", "9 Side Road");
  }

  @Test
  void aBuyerChangesTheirPassword() {
    shop.newBuyer(email);
    String chosen = "a phrase I will remember";

    person
        .signIn(email, PASSWORD)
        .press("Account")
        .type("Current password", PASSWORD)
        .type("New password", chosen)
        .type("The same again", chosen)
        .press("Change password")
        .sees("Your password is set.");

    assertThat(shop.tokens(email, chosen)).succeeded();
  }

  @Test
  void anAdminFindsAnOrderAndPrintsItsSlip() {
    String sku = shop.newProduct(5);
    Visitor buyer = shop.newBuyer(email);
    JsonNode order = buyer.order(Visitor.item(sku, 3)).orElseThrow();
    buyer.post(Visitor.pathOf(order) + "/confirm").orElseThrow();
    String number = order.get("number").asString();

    person
        .signIn(Shop.ADMIN_EMAIL, PASSWORD)
        .press("Orders")
        .type("Order number, name or e-mail", "what?")
        .press("Search")
        .sees("No orders here.")
        .type("Order number, name or e-mail", "buyer test")
        .press("Search")
        .sees(number)
        .type("Order number, name or e-mail", email)
        .press("Search")
        .press(number)
        .sees(email)
        .press("Packing slip")
        .sees(number, sku, order.get("recipient").asString());
  }

  @Test
  void anAdminCreatesACustomerAndFindsThem() {
    person
        .signIn(Shop.ADMIN_EMAIL, PASSWORD)
        .press("Customers")
        .press("New customer")
        .type("E-mail address", email)
        .press("Create customer")
        .sees("Is required.")
        .type("Name", "100% <b>Lee")
        .press("Create customer")
        .sees("Saved.")
        .type("Phone, if any", "+1 555 0100")
        .press("Save")
        .press("Customers")
        .type("Search", "0% <B>")
        .press("Search")
        .sees(email)
        .press("100% <b>Lee")
        .sees("No orders here.");

    assertThat(valueOf("Phone, if any")).isEqualTo("+1 555 0100");
  }

  @Test
  void anAdminInvitesAUserAndChangesTheirRoles() {
    person
        .signIn(Shop.ADMIN_EMAIL, PASSWORD)
        .press("Users")
        .press("Invite a user")
        .type("E-mail address", email);
    person.page().getByLabel("Seller").check();
    person.press("Send the invitation").sees("An invitation is on its way.", email);

    person.page().getByLabel("Seller").uncheck();
    person
        .press("Save roles of " + email)
        .sees("A user needs at least one role.")
        .type("Search", email)
        .press("Search");

    person.page().getByLabel("Buyer").check();
    person.press("Save roles of " + email).sees("Saved.");

    assertThat(
            shop.admin()
                .get("/api/users?email=" + email)
                .orElseThrow()
                .at("/items/0/roles")
                .toString())
        .isEqualTo("[\"BUYER\",\"SELLER\"]");
    assertThat(MailServer.shared().first(email, "Set your password").token()).isNotBlank();
  }

  @Test
  void aGermanPriceHasADecimalCommaAndIsNeverGuessed() {
    String sku = shop.newProduct(1);
    person.signIn(Shop.ADMIN_EMAIL, PASSWORD).go("/staff/products/" + sku).press("Deutsch");
    assertThat(person.page().locator("#price").inputValue()).isEqualTo("10,00");

    person
        .type("Preis", "1.200")
        .press("Speichern")
        .sees("Muss ein Betrag wie 1234,50 sein.")
        .type("Preis", "1.200,50")
        .press("Speichern")
        .sees("Gespeichert.");

    assertThat(shop.admin().get("/api/products/" + sku).orElseThrow().get("price").asDouble())
        .isEqualTo(1200.50);
  }

  @Test
  void theLanguageSwitchIsRemembered() {
    person
        .go("/products/" + shop.newProduct(1))
        .sees("$10.00")
        .press("Deutsch")
        .sees("10,00", "1 auf Lager")
        .type("Menge", "2")
        .press("In den Warenkorb")
        .sees("nur 1 Stück auf Lager", "Zwischensumme");

    assertThat(person.page().locator("html").getAttribute("lang")).isEqualTo("de");
  }
}
