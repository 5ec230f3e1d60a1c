package dev.cleanshop.web.catalog;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.client.Body;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Results;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportIT {

  private final LocalShop shop = LocalShop.shared();
  private final String sku = UUID.randomUUID().toString();
  private final String file = "sku,name,description,price,stock\n" + sku + ",Tea,Green,4.50,7\n";

  private static String counts(JsonNode report) {
    return report.get("created") + " " + report.get("updated") + " " + report.get("skipped");
  }

  private Result<String> upload(String csv) {
    return shop.admin().importCsv("", csv).map(ImportIT::counts);
  }

  @Test
  void aDryRunChangesNothingAndASecondImportNothingMore() {
    assertThat(shop.admin().importCsv("?dryRun=true", file).map(ImportIT::counts))
        .succeededWith("1 0 0");
    assertThat(upload(file)).succeededWith("1 0 0");
    assertThat(upload(file)).succeededWith("0 0 1");
  }

  @Test
  void aDryRunNamesTheChangesAndAnImportCanBeHeldToThem() {
    upload(file).orElseThrow();
    String changed = "sku,name,description,price,active\n" + sku + ",Tea,,3,no\n";

    JsonNode preview = shop.admin().importCsv("?dryRun=true", changed).orElseThrow();
    String expecting = "?expectedFingerprint=" + preview.get("fingerprint").asString();

    assertThat(preview.at("/changes/0/fields").toString().replace('"', '\''))
        .isEqualTo(
            "[{'name':'price','from':4.50,'to':3.00},{'name':'active','from':true,'to':false},{'name':'description','from':'Green'}]");
    assertThat(shop.admin().importCsv(expecting, changed.replace(",3,", ",2,")))
        .failedWith("import.not_as_previewed");
    assertThat(shop.admin().importCsv(expecting, changed)).succeededWith(preview);
  }

  @Test
  void aNewVariantDoesNotTakeOverASharedSku() {
    String header = "Handle,Title,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price\n";
    String large = "cap,Cap,L," + sku + ",4,9\n";
    upload(header + large).orElseThrow();

    assertThat(upload(header + "cap,,XL," + sku + ",1,9\n" + large)).succeededWith("1 0 1");
    assertThat(shop.stockOf(sku)).isEqualTo(4);
  }

  @Test
  void aFileOfAnUnknownKindIsRefusedInOneMessage() {
    assertThat(upload("handleId,fieldType,name,sku,price\np,Variant,,,\n"))
        .failedWith("import.unknown_layout");
  }

  @Test
  void aDryRunWithoutAValueIsNoRealRun() {
    assertThat(shop.admin().importCsv("?dryRun", file)).failedWith("input.malformed at dryRun");
    assertThat(shop.admin().importCsv("?dryRun=", file)).failedWith("input.malformed at dryRun");
    assertThat(upload(file)).succeededWith("1 0 0");
  }

  @Test
  void whatAFileLeavesOutStaysAsItIs() {
    upload(file).orElseThrow();

    Result<JsonNode> report =
        shop.admin()
            .importCsv(
                "",
                "productID,productName,unitPrice,unitsInStock,discontinued,supplierID\n"
                    + sku.toUpperCase(Locale.ROOT)
                    + ",Black tea,5,,1,9\n");

    assertThat(report).succeeded().hasNote("import.columns_ignored");
    assertThat(report.orElseThrow().get("warnings"))
        .hasToString("[\"Ignored columns: supplierID.\"]");
    assertThat(shop.anonymous().get("/api/products/" + sku).orElseThrow())
        .hasToString(
            "{'sku':'%s','name':'Black tea','description':'Green','price':5.00,'currency':'USD','stock':7,'active':false}"
                .formatted(sku)
                .replace('\'', '"'));
  }

  @Test
  void rowsThatAreNoProductsAndStockThatIsAssumedAreReported() {
    JsonNode report =
        shop.admin()
            .importCsv("", "SKU,Name,Regular price,Stock\nPARENT,Tee,,\n" + sku + ",Tee - S,20,\n")
            .orElseThrow();

    assertThat(counts(report)).isEqualTo("1 0 1");
    assertThat(report.get("dropped") + " " + report.get("unchanged")).isEqualTo("1 0");
    assertThat(report.get("warnings").valueStream().map(JsonNode::asString))
        .containsExactly(
            "Skipped because it has no price, like the row of a parent or of an image: 1 row, on line 2.",
            "A new product is sold out, because the file does not count its stock: 1 row, on line 3.");
  }

  @Test
  void theStockOptionsAreCheckedAndApplied() {
    String export = "SKU,Name,Regular price,In stock?,Stock\n" + sku + ",Tea,5,1,%s";

    assertThat(shop.admin().importCsv("?keepStock=&uncountedStock=-1", file))
        .failedWith("input.malformed at keepStock", "input.out_of_range at uncountedStock");
    shop.admin().importCsv("?uncountedStock=25", export.formatted("")).orElseThrow();
    shop.admin().importCsv("?keepStock=true", export.formatted("3")).orElseThrow();
    assertThat(shop.stockOf(sku)).isEqualTo(25);
  }

  @Test
  void otherLineEndsAreNoChange() {
    shop.admin()
        .post(
            "/api/products",
            Map.of(
                "sku", sku, "name", "Tea", "description", "Two\r\nlines", "price", 1, "stock", 1))
        .orElseThrow();

    assertThat(upload("sku,name,description,price\n" + sku + ",Tea,\"Two\r\nlines\",1"))
        .succeededWith("0 0 1");
  }

  @Test
  void oneBadRowKeepsTheGoodOnesOut() {
    assertThat(upload(file + "B,,,1.005,1\n"))
        .failedWith("input.required at line[3].name", "input.malformed at line[3].price");
    assertThat(shop.anonymous().get("/api/products/" + sku)).failedWith("product.not_found");
  }

  @Test
  void aFileMayComeAsAFormUpload() {
    assertThat(multipart("file", file).map(ImportIT::counts)).succeededWith("1 0 0");
    assertThat(multipart("other", file)).failedWith("input.required at file");
    assertThat(
            shop.admin()
                .send("POST", "/api/catalog/import", new Body("multipart/form-data", new byte[9])))
        .failedWith("request.malformed");
  }

  @Test
  void aFilePastTheLimitIsRefused() {
    String huge = "x".repeat(20 * 1024 * 1024 + 1);

    assertThat(upload(huge)).failedWith("request.too_large");
    assertThat(multipart("file", huge)).failedWith("request.too_large");
  }

  @Test
  void importsAndOrdersOverTheSameProductsDoNotDeadlock() {
    List<String> skus = Stream.of("b", "A", "a-1", "A_0", "Ä").map(suffix -> sku + suffix).toList();
    IntFunction<String> prices =
        price ->
            skus.stream()
                .map(each -> each + ",Tea," + price + ",50\n")
                .collect(joining("", "sku,name,price,stock\n", ""));
    upload(prices.apply(1)).orElseThrow();
    Visitor buyer = shop.newBuyer();

    List<Result<Unit>> results =
        Race.of(
            12,
            n ->
                (n % 3 == 0
                        ? upload(prices.apply(n))
                        : buyer.order(skus.stream().map(each -> Visitor.item(each, 1)).toArray()))
                    .map(done -> Unit.VALUE));

    assertThat(Results.all(results)).succeeded();
  }

  private Result<JsonNode> multipart(String field, String csv) {
    String form =
        "--edge\r\nContent-Disposition: form-data; name=\""
            + field
            + "\"; filename=\"a.csv\"\r\n\r\n"
            + csv
            + "\r\n--edge--\r\n";
    return shop.admin()
        .send(
            "POST",
            "/api/catalog/import",
            new Body("multipart/form-data; boundary=edge", form.getBytes(UTF_8)));
  }
}
