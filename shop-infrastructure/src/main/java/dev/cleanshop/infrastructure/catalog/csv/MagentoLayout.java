package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.Comparator.comparing;

import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The export of Magento 2. A product has one main row, and one more row for each store view that
 * translates it. A configurable product only groups its variants, which have rows of their own.
 */
record MagentoLayout() implements Layout {

  private static final String HIDDEN = "Not Visible Individually";
  private static final Pattern VARIANT_SKU = Pattern.compile("(?:^|\\|)sku=([^,|]+)");

  @Override
  public Map<Column, List<String>> titles() {
    return Map.ofEntries(
        Map.entry(Column.SKU, List.of("sku")),
        Map.entry(Column.STORE_VIEW, List.of("store_view_code")),
        Map.entry(Column.ATTRIBUTE_SET, List.of("attribute_set_code")),
        Map.entry(Column.TYPE, List.of("product_type")),
        Map.entry(Column.CATEGORY, List.of("categories")),
        Map.entry(Column.NAME, List.of("name")),
        Map.entry(Column.DESCRIPTION, List.of("description")),
        Map.entry(Column.SHORT_DESCRIPTION, List.of("short_description")),
        Map.entry(Column.ACTIVE, List.of("product_online")),
        Map.entry(Column.STATUS, List.of("visibility")),
        Map.entry(Column.PRICE, List.of("price")),
        Map.entry(Column.SALE_PRICE, List.of("special_price")),
        Map.entry(Column.SALE_FROM, List.of("special_price_from_date")),
        Map.entry(Column.SALE_TO, List.of("special_price_to_date")),
        Map.entry(Column.IMAGE, List.of("base_image")),
        Map.entry(Column.STOCK, List.of("qty")),
        Map.entry(Column.IN_STOCK, List.of("is_in_stock")),
        Map.entry(Column.COUNTS_STOCK, List.of("manage_stock")),
        Map.entry(Column.USES_DEFAULT_COUNTING, List.of("use_config_manage_stock")),
        Map.entry(Column.VARIANTS, List.of("configurable_variations")));
  }

  /** The attribute set tells this layout from our own, which also has sku, name and price. */
  @Override
  public List<Column> required() {
    return List.of(Column.SKU, Column.NAME, Column.PRICE, Column.ATTRIBUTE_SET);
  }

  @Override
  public List<Row> productsIn(List<Row> table, LocalDateTime now, Warnings warnings) {
    List<Row> rows = table.stream().map(row -> inOurWords(row, warnings)).toList();
    var parents = new HashMap<String, Row>();
    for (Row row : rows) {
      VARIANT_SKU
          .matcher(row.get(Column.VARIANTS).orElse(""))
          .results()
          .forEach(sku -> parents.putIfAbsent(sku.group(1), row));
    }
    var products = new ArrayList<Row>();
    for (Row row : rows) {
      if (row.has(Column.STORE_VIEW)) {
        warnings.add(Kind.STORE_VIEW, row);
      } else if (row.matches(Column.TYPE, "configurable|bundle|grouped")) {
        warnings.add(Kind.GROUP_OF_PRODUCTS, row);
      } else if (!row.has(Column.PRICE)) {
        warnings.add(Kind.NO_PRICE, row);
      } else {
        Row whole =
            row.get(Column.SKU).map(parents::get).map(parent -> variant(row, parent)).orElse(row);
        products.add(Sales.atThisTime(whole, now, warnings));
      }
    }
    return products;
  }

  /** Magento writes 2 for a product that is disabled. */
  private static Row inOurWords(Row written, Warnings warnings) {
    Row row = warnings.expect("catalog|search|catalog, search|" + HIDDEN, written, Column.STATUS);
    for (Column flag :
        List.of(Column.IN_STOCK, Column.COUNTS_STOCK, Column.USES_DEFAULT_COUNTING)) {
      row = warnings.expect("0|1", row, flag);
    }
    if (row.matches(Column.COUNTS_STOCK, "0") && row.matches(Column.USES_DEFAULT_COUNTING, "0")) {
      row = warnings.leaveOut(Kind.COUNT_LEFT_OUT, row, Column.STOCK).with(Column.IN_STOCK, "1");
    }
    return Html.withPlainDescription(row, warnings)
        .map(Column.STATUS, visibility -> visibility.equalsIgnoreCase(HIDDEN) ? "hidden" : "")
        .map(Column.NAME, Html::unescape)
        .map(Column.ACTIVE, state -> state.equals("2") ? "0" : state)
        .map(Column.IMAGE, path -> path.equals("no_selection") ? "" : path)
        .map(Column.CATEGORY, list -> deepestCategory(list, written, warnings));
  }

  /**
   * The list looks like "Root/Gear,Root/Gear/Bags". A comma in a name is not escaped, so only a
   * comma before the root's name separates two paths.
   */
  private static String deepestCategory(String list, Row row, Warnings warnings) {
    String root = list.split("[/,]", 2)[0];
    List<String[]> paths =
        Stream.of(list.split(",(?=" + Pattern.quote(root) + "(/|,|$))"))
            .map(path -> path.split("(?<!\\\\)/", -1))
            .toList();
    if (paths.size() > 1) warnings.add(Kind.FIRST_CATEGORY, row);
    String[] deepest =
        paths.stream().max(comparing(path -> path.length)).orElseGet(() -> new String[0]);
    if (deepest.length < 2) warnings.quote(Kind.CELL_LEFT_OUT, row, Column.CATEGORY);
    return deepest.length < 2 ? "" : Html.unescape(deepest[deepest.length - 1].replace("\\/", "/"));
  }

  /** A variant is seen on the page of its parent, so only the parent's visibility counts. */
  private static Row variant(Row row, Row parent) {
    Row whole =
        row.with(Column.STATUS, "")
            .inheriting(parent, Column.DESCRIPTION, Column.CATEGORY, Column.STATUS);
    return parent.matches(Column.ACTIVE, "0") ? whole.with(Column.ACTIVE, "0") : whole;
  }
}
