package dev.cleanshop.infrastructure.catalog.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/**
 * WooCommerce's export, in one language. A product with variations is a row without a price, and
 * each variation names that row as its parent.
 */
record WooCommerceLayout(Map<Column, List<String>> titles) implements Layout {

  private static final int MAX_ATTRIBUTES = 50;
  private static final Pattern LIST_COMMA = Pattern.compile("(?<!\\\\),");
  private static final Pattern PICTURE_COMMA = Pattern.compile(",\\s+|,(?=https?:)");

  /** Each language also has the English titles, because a translation may be incomplete. */
  static Stream<WooCommerceLayout> inEveryLanguage() {
    List<String[]> lines =
        readTitles()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\\|", -1))
            .toList();
    return lines.stream().skip(1).map(language -> of(lines.get(0), language, lines.get(1)));
  }

  private static WooCommerceLayout of(String[] columns, String[] language, String[] english) {
    var titles = new EnumMap<Column, List<String>>(Column.class);
    for (int i = 1; i < columns.length; i++) {
      titles.put(
          Column.valueOf(columns[i]),
          Stream.of((language[i] + "~" + english[i]).split("~")).distinct().toList());
    }
    List<String> attribute = requireNonNull(titles.get(Column.OPTIONS));
    titles.put(
        Column.OPTIONS,
        IntStream.rangeClosed(1, MAX_ATTRIBUTES)
            .mapToObj(String::valueOf)
            .flatMap(number -> attribute.stream().map(title -> title.replace("%d", number)))
            .toList());
    return new WooCommerceLayout(titles);
  }

  private static String readTitles() {
    try {
      return new ClassPathResource(
              "woocommerce-titles.txt", WooCommerceLayout.class.getClassLoader())
          .getContentAsString(UTF_8);
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
  }

  @Override
  public List<Row> productsIn(List<Row> table, LocalDateTime now, Warnings warnings) {
    List<Row> rows = table.stream().map(row -> inOurWords(row, warnings)).toList();
    var parents = new HashMap<String, Row>();
    var rowsByName = new HashMap<List<?>, Integer>();
    for (Row row : rows) {
      rowsByName.merge(familyAndName(row), 1, Integer::sum);
      row.get(Column.SKU).ifPresent(sku -> parents.putIfAbsent(sku, row));
      row.get(Column.KEY).ifPresent(id -> parents.put("id:" + id, row));
    }
    var products = new ArrayList<Row>();
    for (Row row : rows) {
      Row priced = Sales.atThisTime(row, now, warnings);
      if (priced.has(Column.PRICE) || priced.has(Column.SALE_PRICE)) {
        Optional<Row> parent = row.get(Column.PARENT).map(parents::get);
        boolean sharesItsName =
            parent.filter(it -> it.get(Column.NAME).equals(row.get(Column.NAME))).isPresent()
                || (row.has(Column.PARENT) && rowsByName.getOrDefault(familyAndName(row), 0) > 1);
        Row whole =
            parent
                .map(it -> variation(priced, it))
                .orElseGet(() -> warnings.leaveOut(Kind.PARENT_MISSING, priced, Column.PARENT));
        products.add(withSku(named(whole, sharesItsName, warnings), warnings));
      } else {
        warnings.add(Kind.NO_PRICE, row);
      }
    }
    return products;
  }

  private static List<?> familyAndName(Row row) {
    return List.of(row.get(Column.PARENT), row.get(Column.NAME));
  }

  /** Published is 0 for private, -1 for a draft, and 2 for a product that waits for review. */
  private static Row inOurWords(Row written, Warnings warnings) {
    Row row =
        warnings
            .expect("visible|catalog|search|hidden", written, Column.STATUS)
            .map(Column.DESCRIPTION, WooCommerceLayout::withLineBreaks)
            .map(Column.SHORT_DESCRIPTION, WooCommerceLayout::withLineBreaks);
    return Html.withPlainDescription(
            warnings.expect("0|1|backorder", row, Column.IN_STOCK), warnings)
        .map(Column.NAME, Html::unescape)
        .map(Column.ACTIVE, state -> state.matches("-?[0-9]+") && !state.equals("1") ? "0" : state)
        .map(Column.IN_STOCK, state -> state.equalsIgnoreCase("backorder") ? "1" : state)
        .map(Column.STOCK, stock -> ownStock(stock, row, warnings))
        .map(Column.IMAGE, list -> first(list, PICTURE_COMMA, Kind.FIRST_IMAGE, row, warnings))
        .map(Column.CATEGORY, list -> first(list, LIST_COMMA, Kind.FIRST_CATEGORY, row, warnings))
        .map(Column.CATEGORY, Html::unescape);
  }

  /** The export writes a line break as a backslash and an n. */
  private static String withLineBreaks(String html) {
    return html.replaceAll("(?<!\\\\)\\\\n", "\n").replace("\\\\n", "\\n");
  }

  private static String ownStock(String stock, Row row, Warnings warnings) {
    if (!stock.equals("parent")) return stock;
    warnings.add(Kind.SHARED_STOCK, row);
    return "";
  }

  private static String first(String list, Pattern comma, Kind ifMore, Row row, Warnings warnings) {
    String[] items = comma.split(list, 2);
    if (items.length > 1) warnings.add(ifMore, row);
    return items[0].replace("\\,", ",");
  }

  /**
   * A variation counts as published and visible even if its parent is not, but nobody can buy it.
   */
  private static Row variation(Row row, Row parent) {
    Row whole = row.inheriting(parent, Column.DESCRIPTION, Column.CATEGORY, Column.IMAGE);
    if (parent.matches(Column.STATUS, "(?i)hidden")) whole = whole.with(Column.STATUS, "hidden");
    return parent.matches(Column.ACTIVE, "(?i)0|false|no?")
        ? whole.with(Column.ACTIVE, "0")
        : whole;
  }

  /** With three attributes or more, WooCommerce gives all variations the name of their parent. */
  private static Row named(Row row, boolean needsOwnName, Warnings warnings) {
    List<String> options = row.options().stream().map(it -> it.replace("\\,", ",")).toList();
    String name = row.get(Column.NAME).orElse("");
    if (needsOwnName && !options.isEmpty()) {
      return row.map(Column.NAME, shared -> shared + " - " + String.join(", ", options));
    }
    if (!options.stream().allMatch(name::contains)) warnings.add(Kind.ATTRIBUTES_LEFT_OUT, row);
    return row;
  }

  private static Row withSku(Row row, Warnings warnings) {
    if (row.has(Column.SKU) || !row.has(Column.KEY)) return row;
    warnings.add(Kind.SKU_MADE, row);
    return row.with(Column.SKU, "woo-" + row.get(Column.KEY).orElseThrow());
  }
}
