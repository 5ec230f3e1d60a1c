package dev.cleanshop.web.browser;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The import page and the product page, in a real browser without JavaScript. */
@Once
@LongRunning
class ManagingProductsIT {

  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private final LocalShop shop = LocalShop.shared();
  private final Person person = new Person(CHROMIUM.open(shop, false));

  private Person adminAt(String address) {
    return person.signIn(Shop.ADMIN_EMAIL, PASSWORD).go(address);
  }

  private static String newProducts(int count) {
    return Stream.generate(() -> UUID.randomUUID() + ",Bulk,1")
        .limit(count)
        .collect(joining("\n", "sku,name,price\n", ""));
  }

  @Test
  void thePreviewAndTheResultShowOldAndNewValues() {
    String withdrawn = shop.newProduct(5);
    shop.admin().importCsv("", "sku,name,price,active\n" + withdrawn + ",Belt,10,no").orElseThrow();
    String file =
        "sku,name,price,active\n%s,<b>Cup,7,\n%s,Belt,10,yes\n%s,Test product,10,"
            .formatted(shop.newProduct(5), withdrawn, shop.newProduct(5));
    String[] changes = {
      "2 updated, 1 unchanged, 0 skipped",
      "2 changes are risky",
      "Goes on sale",
      "On sale: no → yes",
      "Name: Test product → <b>Cup",
      "Price: $10.00 → $7.00"
    };

    adminAt("/staff/import")
        .upload(file)
        .press("Preview")
        .sees(changes)
        .press("Import this file")
        .sees("Imported")
        .sees(changes);

    person.press("Deutsch").sees("Kommt in den Verkauf", "nein → ja", "10,00 $ → 7,00 $");
  }

  @Test
  void anOptionThatIsChangedAfterThePreviewLeadsToANewPreview() {
    String sku = shop.newProduct(5);
    adminAt("/staff/import").upload("sku,name,price,stock\n" + sku + ",Tea,10,99");
    person.page().getByLabel("Replace it with the count").check();
    person.press("Preview").sees("Stock: 5 → 99");

    person.page().getByLabel("Keep the shop's own count").check();
    person
        .press("Import this file")
        .sees("Check the new preview", "nothing has changed yet", "keeps its own count");
    person.press("Import this file").sees("Imported", "1 updated");

    assertThat(shop.stockOf(sku)).isEqualTo(5);
  }

  @Test
  void aLongResultIsWholeAfterAPreviewAndOtherwiseSaysWhatItLeavesOut() {
    adminAt("/staff/import")
        .upload(newProducts(200))
        .press("Preview")
        .press("Import this file")
        .sees("Imported", "200 new");
    assertThat(person.page().getByText("Bulk").count()).isEqualTo(200);
    person.page().reload();
    person.sees("Imported", "200 new").go("/staff/import");

    person
        .upload(newProducts(200))
        .press("Import at once")
        .sees("Imported", "Of 200 products, these are the first");
  }

  @Test
  void oneButtonSavesTheListingAndTheStockAndARefusalKeepsBoth() {
    String sku = shop.newProduct(5);
    adminAt("/staff/products/" + sku).type("Name", "Oolong").type("Add or take", "3");
    shop.newBuyer().order(Visitor.item(sku, 1)).orElseThrow();

    person.press("Save").sees("has changed meanwhile").press("Save").sees("Saved.", "Oolong");

    assertThat(shop.stockOf(sku)).isEqualTo(7);
  }

  @Test
  void anAdminSeesTheOwnerAndASellerOpensOnlyTheirOwnProducts() {
    String email = Shop.newEmail();
    String own = UUID.randomUUID().toString();
    shop.newUser(email, "SELLER")
        .importCsv("", "sku,name,price\n" + own + ",Own tea,1")
        .orElseThrow();
    String other = shop.newProduct(1);

    adminAt("/staff/products?q=" + own)
        .sees("Owner: " + email)
        .press("Own tea")
        .sees("Owner: " + email);
    person.go("/staff/products/" + other).sees("Owner: the shop");

    person.signIn(email, PASSWORD).go("/staff/products/" + own).sees("Add or take");
    assertThat(person.page().navigate("/staff/products/" + other).status()).isEqualTo(403);
  }
}
