package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.catalog.ImportChange.Field;
import dev.cleanshop.usecases.catalog.ImportChange.Risk;
import dev.cleanshop.usecases.catalog.ImportFault.NotAsPreviewed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An import says what it changes, and can be held to its preview. */
class ImportChangesTest {

  private final InMemoryShop shop = new InMemoryShop();

  private Result<ImportReport> send(String file, String dryRun, String keepStock, String expected) {
    return shop.run(
        new ImportCatalog(new FakeCatalogFiles(), shop.products, shop, shop.currency),
        new ImportCatalog.Input(file.getBytes(UTF_8), dryRun, keepStock, null, expected),
        anAdmin());
  }

  private ImportReport preview(String file, String keepStock) {
    return send(file, "true", keepStock, null).orElseThrow();
  }

  private static Product withTexts(String name, String description) {
    Listing listing =
        Listing.parse(name, description, null, BigDecimal.TEN, MinorUnit.CENT).orElseThrow();
    return aProduct("MUG", "10", 7).relist(listing, true);
  }

  @Test
  void riskyChangesComeFirstAndNewProductsLast() {
    List.of("B", "C", "D", "E", "F").forEach(sku -> shop.catalog.put(aProduct(sku, "10", 7)));

    ImportReport report = preview("A:4 B:11.99 C:10:9 D:8 E:12 F:10", "false");

    assertThat(report.changes())
        .map(change -> change.sku() + change.risks())
        .containsExactly(
            "D[LARGE_PRICE_CHANGE]", "E[LARGE_PRICE_CHANGE]", "C[STOCK_REPLACED]", "B[]", "A[]");
    assertThat(report.changes().get(0).fields())
        .containsExactly(new Field("price", new BigDecimal("10.00"), new BigDecimal("8.00")));
    assertThat(report.changes().get(4).fields()).contains(new Field("name", null, "A A"));
    assertThat(List.of(report.risky(), report.unchanged(), report.dropped()))
        .containsExactly(3, 1, 0);
  }

  @Test
  void goingOnOrOffSaleAndAnotherNameAreRisks() {
    Product mug = withTexts("Café mug", null);

    assertThat(ImportChange.of(mug, mug.withdraw(), MinorUnit.CENT).risks())
        .containsExactly(Risk.GOES_OFF_SALE);
    assertThat(ImportChange.of(mug.withdraw(), withTexts("Logo mug", null), MinorUnit.CENT).risks())
        .containsExactly(Risk.GOES_ON_SALE, Risk.RENAMED);
  }

  @Test
  void aLongListLosesItsHarmlessChangesAndNotItsRiskyOnes() {
    shop.catalog.put(aProduct("ZIP", "10", 7));
    String many = IntStream.range(0, 1200).mapToObj(n -> "P" + n + ":1 ").collect(joining());

    ImportReport report = preview(many + "ZIP:1", "true");

    assertThat(report.changes())
        .hasSize(1000)
        .first()
        .extracting(ImportChange::sku)
        .isEqualTo("ZIP");
    assertThat(
            send(many.replace("P999:1", "P999:2") + "ZIP:1", "false", "true", report.fingerprint()))
        .failedWith(NotAsPreviewed.class);
  }

  @Test
  void aLongDescriptionIsShownWhereItChanges() {
    String same = "😀".repeat(500);

    ImportChange change =
        ImportChange.of(
            withTexts("Mug", same + "red" + same), withTexts("Mug", same), MinorUnit.CENT);

    String lead = "…" + "😀".repeat(40);
    assertThat(change.shortened().fields())
        .containsExactly(new Field("description", lead + "red" + "😀".repeat(157) + "…", lead));
  }

  @Test
  void anImportThatWouldDifferFromItsPreviewChangesNothing() {
    shop.catalog.put(aProduct("MUG", "10", 7));
    String replacing = preview("MUG:12:9", "false").fingerprint();

    assertThat(send("MUG:12:9", "false", "true", replacing)).failedWith(NotAsPreviewed.class);
    assertThat(send("MUG:13:9", "false", "false", replacing)).failedWith(NotAsPreviewed.class);
    shop.catalog.put(aProduct("MUG", "10", 6));
    assertThat(send("MUG:12:9", "false", "false", replacing)).failedWith(NotAsPreviewed.class);

    assertThat(shop.products.all(Optional.empty())).containsExactly(aProduct("MUG", "10", 6));
  }

  @Test
  void aSaleAfterThePreviewDoesNotStopAnImportThatKeepsTheStock() {
    shop.catalog.put(aProduct("MUG", "10", 7));
    ImportReport preview = preview("MUG:12:9", "true");
    shop.catalog.put(aProduct("MUG", "10", 6));

    assertThat(send("MUG:12:9", "false", "true", preview.fingerprint()))
        .succeededWith(preview)
        .hasNote("import.stock_kept");
    assertThat(shop.catalog.stockOf("MUG")).isEqualTo(6);
  }
}
