package dev.cleanshop.infrastructure.catalog.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.usecases.catalog.CatalogRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Variants that share a SKU stay the same products from one export to the next. */
class SharedSkusTest {

  private final Map<Sku, String> stored = new HashMap<>();

  /** Stores the variants, and returns their SKUs in the order of the sizes. */
  private List<Sku> importSizes(String title, String sku, String... sizes) {
    String file =
        Stream.of(sizes)
            .map(size -> String.join(",", "cap", title, size, sku, "5"))
            .collect(joining("\n", "Handle,Title,Option1 Value,Variant SKU,Variant Price\n", ""));
    List<CatalogRow> rows =
        Reading.filesIn("USD")
            .read(
                file.getBytes(UTF_8),
                skus ->
                    skus.stream()
                        .distinct()
                        .filter(stored::containsKey)
                        .collect(toMap(it -> it, stored::get)))
            .orElseThrow()
            .rows();
    rows.forEach(row -> stored.put(row.sku(), row.listing().name()));
    return rows.stream().map(CatalogRow::sku).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CAP", "CAP #1"})
  void aNewVariantThatIsListedFirstGetsANewSku(String sku) {
    List<Sku> before = importSizes("Cap", sku, "S", "M");

    assertThat(importSizes("Cap", sku, "XS", "S", "M"))
        .endsWith(before.get(0), before.get(1))
        .doesNotHaveDuplicates();
    assertThat(importSizes("Hat", sku, "L", "M", "S")).endsWith(before.get(1), before.get(0));
  }

  @Test
  void noVariantTakesTheSkuOfOneThatIsGone() {
    List<Sku> before = importSizes("Cap", "CAP", "S", "M");

    assertThat(importSizes("Cap", "CAP", "XS", "M")).doesNotContain(before.get(0));
    assertThat(importSizes("Cap", "CAP", "M")).containsExactly(before.get(1));
  }

  @Test
  void aVariantThatWasRenamedInThisShopKeepsItsSku() {
    List<Sku> before = importSizes("Cap", "CAP", "S", "M");
    stored.put(new Sku("CAP"), "Small cap");

    assertThat(importSizes("Cap", "CAP", "M", "S")).containsExactly(before.get(1), before.get(0));
  }

  @Test
  void evenRowsThatAreAllAlikeCreateNothingTheSecondTime() {
    List<Sku> before = importSizes("Cap", "CAP", "S", "S", "S");

    assertThat(importSizes("Cap", "CAP", "S", "S", "S")).isEqualTo(before).doesNotHaveDuplicates();
  }
}
