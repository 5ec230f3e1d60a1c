package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layouts that the import knows, and which column a title means in each of them. */
final class Layouts {

  /** If two layouts fit a header equally well, the earlier one is taken. */
  static final List<Layout> ALL =
      Stream.<Layout>concat(
              Stream.of(new PlainLayout(), new ShopifyLayout(), new MagentoLayout()),
              WooCommerceLayout.inEveryLanguage())
          .toList();

  /** For each layout, the column that each title stands for. */
  private static final IdentityHashMap<Layout, Map<String, Column>> COLUMNS =
      new IdentityHashMap<>();

  static {
    ALL.forEach(layout -> COLUMNS.put(layout, columnsOf(layout)));
  }

  private Layouts() {}

  /** Where each column is. Options come in the order of the numbers in their titles. */
  static Map<Column, List<Integer>> positionsIn(List<String> bareTitles, Layout layout) {
    var positions = new EnumMap<Column, List<Integer>>(Column.class);
    for (int i = 0; i < bareTitles.size(); i++) {
      Column column = columnOf(bareTitles.get(i), layout);
      if (column != null) positions.computeIfAbsent(column, first -> new ArrayList<>()).add(i);
    }
    positions
        .getOrDefault(Column.OPTIONS, new ArrayList<>())
        .sort(comparing(bareTitles::get, comparing(String::length).thenComparing(naturalOrder())));
    return positions;
  }

  /** A question mark counts only where it tells two titles apart, such as "Stock" and "Stock?". */
  private static @Nullable Column columnOf(String bareTitle, Layout layout) {
    Map<String, Column> columns = requireNonNull(COLUMNS.get(layout));
    Column exact = columns.get(bareTitle);
    if (exact != null) return exact;
    return columns.get(bareTitle.endsWith("?") ? bareTitle.replace("?", "") : bareTitle + "?");
  }

  private static Map<String, Column> columnsOf(Layout layout) {
    var columns = new HashMap<String, Column>();
    layout
        .titles()
        .forEach((column, titles) -> titles.forEach(title -> columns.put(bare(title), column)));
    return columns;
  }

  /** Letter case, spaces and punctuation do not count. */
  static String bare(String title) {
    var bare = new StringBuilder();
    Normalizer.normalize(title, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(letter -> Character.isLetterOrDigit(letter) || letter == '?')
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }
}
