package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of importing and exporting. The tests of the CSV adapter cover real files. */
class CatalogFileUseCasesTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller sam = shop.signUp("sam@example.com", SELLER);

  private final CatalogFiles files = new FakeCatalogFiles();

  private Result<ImportReport> importFile(String file, boolean dryRun, Caller caller) {
    var input =
        new ImportCatalog.Input(file.getBytes(UTF_8), String.valueOf(dryRun), null, null, null);
    return shop.run(new ImportCatalog(files, shop.products, shop, shop.currency), input, caller);
  }

  private List<String> export(Caller caller) {
    return shop.run(new ExportCatalog(shop.products, files), new ExportCatalog.Input(), caller)
        .orElseThrow()
        .map(String::strip)
        .toList();
  }

  @Test
  void anImportCreatesUpdatesAndSkipsAndKeepsWhatTheFileDoesNotName() {
    shop.catalog.put(aProduct("MUG", "10", 7));
    shop.catalog.put(aProduct("PEN", "2", 7));

    ImportReport report = importFile("TEA:4 MUG:12 PEN:2", false, anAdmin()).orElseThrow();

    assertThat(List.of(report.created(), report.updated(), report.skipped())).containsOnly(1);
    assertThat(List.of(report.stockReplaced(), report.soldOutUncounted())).containsExactly(0, 1);
    assertThat(report.warnings())
        .containsExactly(
            "A new product is sold out, because the file does not count its stock: 1 row, on line 1.");
    assertThat(export(anAdmin())).containsExactly("MUG:12.00", "PEN:2.00", "TEA:4.00");
    assertThat(shop.catalog.stockOf("MUG")).isEqualTo(7);
  }

  @Test
  void aDryRunChangesNothing() {
    assertThat(importFile("TEA:4", true, sam).map(ImportReport::created)).succeededWith(1);
    assertThat(export(anAdmin())).isEmpty();
  }

  @Test
  void aSellerImportsAndExportsOnlyTheirOwnProducts() {
    shop.catalog.put(aProduct("MUG", "10", 7));

    assertThat(importFile("TEA:4 MUG:1", false, sam)).failedWith("access.not_yours at line[2]");
    assertThat(export(sam)).isEmpty();

    importFile("TEA:4", false, sam).orElseThrow();
    assertThat(export(sam)).containsExactly("TEA:4.00");
  }

  @Test
  void theDemoCatalogueFillsOnlyAnEmptyShop() {
    var seed = new SeedCatalog(files, shop.products, shop);

    shop.run(seed, new SeedCatalog.Input("TEA:4"), new Caller.Shop()).orElseThrow();
    assertThat(shop.run(seed, new SeedCatalog.Input("MUG:9"), new Caller.Shop()))
        .succeededAs(UNCHANGED);

    assertThat(export(anAdmin())).containsExactly("TEA:4.00");
  }

  private ImportReport importWith(String file, String keepStock, String uncountedStock) {
    var input =
        new ImportCatalog.Input(file.getBytes(UTF_8), null, keepStock, uncountedStock, null);
    return shop.run(new ImportCatalog(files, shop.products, shop, shop.currency), input, anAdmin())
        .orElseThrow();
  }

  @Test
  void anOldFileUndoesSalesOnlyIfTheCallerLetsItAndTheReportSaysSo() {
    shop.catalog.put(aProduct("MUG", "10", 7));
    shop.catalog.put(aProduct("PEN", "2", 9));

    assertThat(importWith("MUG:12:9 PEN:2:9 TEA:4:9", "true", null).stockReplaced()).isZero();
    assertThat(List.of(shop.catalog.stockOf("MUG"), shop.catalog.stockOf("TEA")))
        .containsExactly(7L, 9L);

    ImportReport replaced = importWith("MUG:12:9 PEN:2:9", null, null);
    assertThat(replaced.stockReplaced()).isEqualTo(1);
    assertThat(replaced.warnings())
        .singleElement()
        .asString()
        .contains("replaces the stock", "1 row, on line 1");
    assertThat(shop.catalog.stockOf("MUG")).isEqualTo(9);
  }

  @Test
  void onlyANewProductThatIsCalledInStockGetsTheUncountedStock() {
    shop.catalog.put(aProduct("MUG", "10", 7));

    assertThat(importWith("MUG:10:? TEA:4:? PEN:2 INK:3:0", null, "25").soldOutUncounted())
        .isEqualTo(1);
    assertThat(Stream.of("MUG", "TEA", "PEN", "INK").map(shop.catalog::stockOf))
        .containsExactly(7L, 25L, 0L, 0L);
  }
}
