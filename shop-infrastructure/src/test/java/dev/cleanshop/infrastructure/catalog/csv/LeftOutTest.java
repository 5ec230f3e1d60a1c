package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the import does not take from a file, it tells the user. */
class LeftOutTest {

  /** The smallest file of each shop. A test adds titles and cells to it. */
  private static final Map<String, String> FILES =
      Map.of(
          "woo", "SKU,Name,Regular price,%s\nA,Cap,10,%s",
          "shopify", "Handle,Title,Variant SKU,Variant Price,%s\ncap,Cap,A,10,%s",
          "magento", "sku,attribute_set_code,name,price,%s\nA,Default,Cap,10,%s");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          woo     | Sale price                               | soon                | sale_price_left_out
          woo     | Sale price                               | 12                  | sale_price_left_out
          woo     | Date sale price ends                     | 2030-01-01          | cell_left_out
          woo     | In stock?                                | maybe               | cell_left_out
          woo     | In stock?,Stock                          | 0,many              | marked_sold_out
          woo     | In stock?,Stock                          | 1,-2                | count_left_out
          woo     | Visibility in catalog                    | secret              | cell_left_out
          woo     | Description,Short description            | Long,Short          | short_description_left_out
          woo     | Description                              | <img src=a.jpg>     | cell_left_out
          woo     | Images                                   | "https://a.example/1, https://a.example/2" | first_image
          woo     | Parent                                   | GONE                | parent_missing
          woo     | Attribute 7 value(s)                     | Wool                | attributes_left_out
          woo     | Regular price                            | 11                  | columns_ignored
          shopify | Variant Compare At Price                 | was more            | regular_price_left_out
          shopify | Variant Compare At Price                 | 9                   | regular_price_left_out
          shopify | Status                                   | paused              | cell_left_out
          shopify | Variant Inventory Policy                 | ask                 | cell_left_out
          shopify | Type,Product Category                    | Hats,Clothes        | first_category
          shopify | Image Src,Variant Image                  | https://a.example/1,https://a.example/2 | first_image
          magento | special_price                            | n/a                 | sale_price_left_out
          magento | manage_stock                             | sometimes           | cell_left_out
          magento | categories                               | Default Category    | cell_left_out
          magento | qty,manage_stock,use_config_manage_stock | 4,0,0               | count_left_out
          """)
  void aCellThatIsNotTakenGetsAWarning(String shop, String titles, String cells, String warning) {
    Result<List<String>> rows = Reading.of(FILES.get(shop).formatted(titles, cells));

    assertThat(rows.orElseThrow()).singleElement().asString().contains("|10.00|");
    assertThat(rows.notes()).map(Note::code).containsExactly("import." + warning);
  }

  @Test
  void theWarningNamesTheLineAndQuotesTheCell() {
    assertThat(Reading.of("SKU,Name,Regular price,Sale price\nA,Cap,10,soon\nB,Hat,call,8").notes())
        .map(Note::message)
        .containsExactly(
            "A sale price was left out, because it is not a number below the price: 1 row, on line 2. For example, A: soon.",
            "A regular price was left out, because it is not a valid higher price: 1 row, on line 3. For example, B: call.");
  }

  @Test
  void aShopifyDraftWithoutAPriceIsSkippedByName() {
    Result<List<String>> rows =
        Reading.of(
            """
            Handle,Title,Status,Option1 Value,Variant SKU,Variant Price
            jug,Jug,draft,Small,JUG-S,
            jug,,,Large,JUG-L,9
            """);

    assertThat(rows).succeededWith(List.of("JUG-L|Jug - Large|||9.00||false|uncounted"));
    assertThat(rows.notes())
        .map(Note::message)
        .singleElement()
        .asString()
        .contains("Skipped", "line 2", "JUG-S: Jug - Small");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SKU,Name,Regular price,Published,Visibility in catalog\nA,Cap,10,1,hidden\nB,Hat,10,1,search",
        "Artikelnummer,Name,Regulärer Preis,Veröffentlicht,Sichtbarkeit im Katalog\nA,Cap,10,1,hidden\nB,Hat,10,1,visible",
        "SKU,Name,Regular price,Published,Visibility in catalog,Parent\nP,Cap,,1,hidden,\nA,Cap S,10,1,visible,P\nB,Hat,10,1,,",
        "Handle,Title,SKU,Price,Published,Status\na,Cap,A,10,true,unlisted\nb,Hat,B,10,true,active",
        """
        sku,attribute_set_code,name,price,product_online,visibility,configurable_variations
        A,Default,Cap,10,1,Not Visible Individually,
        B,Default,Hat S,10,1,Not Visible Individually,
        P,Default,Hat,,1,"Catalog, Search",sku=B
        """
      })
  void aHiddenProductIsOffSale(String file) {
    Result<List<String>> rows = Reading.of(file);

    assertThat(rows).hasNote("import.hidden");
    assertThat(rows.orElseThrow()).map(row -> row.split("\\|")[6]).containsExactly("false", "true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "handleId,fieldType,name,sku,price,visible\np1,Product,Cap,A,10,false",
        "TITLE,DESCRIPTION,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS,IMAGE1,SKU\nCap,,10,USD,1,,,,A",
        "Item,Name,SKU,Price,Brand,Options,Weight,Width,Depth\nProduct,Cap,A,10,,,,,\nVariant,,A-S,,,,,,\nImage,,,,,,,,"
      })
  void aFileOfAnUnknownKindGetsOneMessage(String file) {
    assertThat(Reading.of(file)).failedWith("import.unknown_layout");
  }

  @Test
  void aWideSheetIsToldItsMistakesUnlessItHasVeryMany() {
    String header = "sku,name,price,a,b,c,d,e,f\n";

    assertThat(Reading.of(header + "A,Cap,ten,,,,,,\nB,Hat,,,,,,,"))
        .failedWith("input.malformed at line[2].price", "input.required at line[3].price");
    assertThat(Reading.of(header + "A,Cap,[ADD]5,,,,,,\n".repeat(21)))
        .failedWith("import.unknown_layout");
  }
}
