package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.stream.Collectors.joining;

import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Shopify's export. The rows of a product share a handle. One row has the title, some rows are
 * variants, and the others only add an image.
 */
record ShopifyLayout() implements Layout {

  @Override
  public Map<Column, List<String>> titles() {
    return Map.ofEntries(
        Map.entry(Column.KEY, List.of("Handle", "URL handle")),
        Map.entry(Column.NAME, List.of("Title")),
        Map.entry(Column.DESCRIPTION, List.of("Body (HTML)", "Description")),
        Map.entry(Column.CATEGORY, List.of("Type")),
        Map.entry(Column.OTHER_CATEGORY, List.of("Product Category")),
        Map.entry(Column.OPTIONS, List.of("Option1 Value", "Option2 Value", "Option3 Value")),
        Map.entry(Column.SKU, List.of("Variant SKU", "SKU")),
        Map.entry(Column.PRICE, List.of("Variant Price", "Price")),
        Map.entry(Column.REGULAR_PRICE, List.of("Variant Compare At Price", "Compare-at price")),
        Map.entry(Column.STOCK, List.of("Variant Inventory Qty", "Inventory quantity")),
        Map.entry(Column.COUNTS_STOCK, List.of("Variant Inventory Tracker", "Inventory tracker")),
        Map.entry(
            Column.SELLS_WITHOUT_STOCK,
            List.of("Variant Inventory Policy", "Continue selling when out of stock")),
        Map.entry(Column.IMAGE, List.of("Image Src", "Product image URL")),
        Map.entry(Column.VARIANT_IMAGE, List.of("Variant Image", "Variant image URL")),
        Map.entry(Column.ACTIVE, List.of("Published", "Published on online store")),
        Map.entry(Column.STATUS, List.of("Status")));
  }

  @Override
  public List<Column> required() {
    return List.of(Column.KEY, Column.NAME, Column.PRICE);
  }

  @Override
  public List<Row> productsIn(List<Row> table, LocalDateTime now, Warnings warnings) {
    List<Row> rows = table.stream().map(row -> inOurWords(row, warnings)).toList();
    // By handle and not by position, since a spreadsheet may have sorted the rows.
    var parents = new HashMap<String, Row>();
    for (Row row : rows) {
      if (row.has(Column.NAME)) {
        row.get(Column.KEY).ifPresent(handle -> parents.putIfAbsent(handle, row));
      }
    }
    var products = new ArrayList<Row>();
    for (Row row : rows) {
      // A row with a SKU or an option, but without a price, is a variant and not an image.
      if (Stream.of(Column.PRICE, Column.SKU, Column.TYPE).noneMatch(row::has)) {
        warnings.add(Kind.NO_PRICE, row);
        continue;
      }
      Row whole = variant(row, row.get(Column.KEY).map(parents::get).orElse(row));
      if (!whole.has(Column.PRICE) && whole.matches(Column.ACTIVE, "(?i)false")) {
        warnings.quote(Kind.DRAFT_WITHOUT_PRICE, whole, Column.NAME);
        continue;
      }
      if (row.has(Column.IMAGE) && !row.get(Column.IMAGE).equals(whole.get(Column.IMAGE))) {
        warnings.add(Kind.FIRST_IMAGE, row);
      }
      products.add(withSku(withStock(whole), warnings));
    }
    return products;
  }

  /** If a product has no type, the last part of Shopify's own category path is its category. */
  private static Row inOurWords(Row written, Warnings warnings) {
    Row row = warnings.expect("active|draft|archived|unlisted", written, Column.STATUS);
    row = warnings.expect("continue|deny|true|false", row, Column.SELLS_WITHOUT_STOCK);
    String path =
        row.get(Column.OTHER_CATEGORY).filter(it -> !it.equals("Uncategorized")).orElse("");
    if (!row.has(Column.CATEGORY)) {
      row = row.with(Column.CATEGORY, path.substring(path.lastIndexOf('>') + 1).strip());
    } else if (!path.isEmpty()) {
      warnings.add(Kind.FIRST_CATEGORY, row);
    }
    return Html.withPlainDescription(row, warnings)
        .map(Column.STATUS, status -> status.equalsIgnoreCase("unlisted") ? "hidden" : status)
        .map(Column.OPTIONS, options -> options.replaceFirst("(?i)^Default Title(\\p{Cc}|$)", ""))
        .with(Column.TYPE, row.has(Column.OPTIONS) ? "variant" : "");
  }

  /**
   * The image in a variant's row is just the product's next image. It need not show that variant.
   */
  private static Row variant(Row row, Row parent) {
    Row whole =
        row.with(Column.IMAGE, row.get(Column.VARIANT_IMAGE).orElse(""))
            .inheriting(
                parent,
                Column.NAME,
                Column.DESCRIPTION,
                Column.CATEGORY,
                Column.IMAGE,
                Column.ACTIVE,
                Column.STATUS)
            .map(
                Column.NAME,
                title ->
                    row.options().isEmpty()
                        ? title
                        : title + " - " + String.join(" / ", row.options()));
    return whole.matches(Column.STATUS, "(?i)draft|archived")
        ? whole.with(Column.ACTIVE, "false")
        : whole;
  }

  /**
   * Shopify sells a variant that it does not track. A shop with several locations exports no
   * counts.
   */
  private static Row withStock(Row row) {
    boolean isUntracked = row.has(Column.SELLS_WITHOUT_STOCK) && !row.has(Column.COUNTS_STOCK);
    boolean isAlwaysSold =
        isUntracked || row.matches(Column.SELLS_WITHOUT_STOCK, "(?i)continue|true");
    return isAlwaysSold || !row.has(Column.STOCK) ? row.with(Column.IN_STOCK, "1") : row;
  }

  /**
   * The same handle and options make the same SKU in every export, so a later import updates the
   * product.
   */
  private static Row withSku(Row row, Warnings warnings) {
    if (row.has(Column.SKU) || !row.has(Column.KEY)) return row;
    warnings.add(Kind.SKU_MADE, row);
    String whole =
        Stream.concat(row.get(Column.KEY).stream(), row.options().stream()).collect(joining("-"));
    return row.with(Column.SKU, ExportSkus.madeFrom(whole));
  }
}
