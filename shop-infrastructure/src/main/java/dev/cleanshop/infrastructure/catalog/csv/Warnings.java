package dev.cleanshop.infrastructure.catalog.csv;

import dev.cleanshop.core.result.Note;
import dev.cleanshop.usecases.catalog.CatalogRow;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.util.StringUtils;

/**
 * What was skipped, changed or assumed in one file. Each kind is reported once, with its first
 * lines.
 */
final class Warnings {

  private static final int EXAMPLES = 5;
  private static final int EXAMPLE_LENGTH = 160;

  /** What can happen to a row. */
  enum Kind {
    NO_PRICE("Skipped because it has no price, like the row of a parent or of an image"),
    DRAFT_WITHOUT_PRICE("Skipped because it is not published and has no price yet"),
    STORE_VIEW("Skipped because it only translates a product for a store view"),
    GROUP_OF_PRODUCTS(
        "Skipped because it is a configurable, grouped or bundle product, whose parts have their own rows"),
    PRICE_OUT_OF_RANGE("Skipped because its price is not from 0 to 9,999,999.99"),
    HIDDEN("A product is off sale, because the other shop hides it"),
    SKU_MADE("A SKU was made, because the row has none"),
    SKU_CHANGED("A SKU was changed, because it is too long or has characters that are not allowed"),
    SKU_REPEATED("A SKU was changed, because another product has the same one"),
    SKU_ROUNDED("A SKU looks like a long number that a spreadsheet has rounded"),
    NAME_CUT("A name was cut to 200 characters"),
    DESCRIPTION_CUT("A description was cut to 10,000 characters"),
    CATEGORY_CUT("A category was cut to 200 characters"),
    CONTROL_CHARACTERS("Invisible control characters were removed from a text"),
    FIRST_CATEGORY("Only one of several categories was taken"),
    FIRST_IMAGE("Only one of several pictures was taken"),
    SHORT_DESCRIPTION_LEFT_OUT("A short description was left out, because there is a long one"),
    ATTRIBUTES_LEFT_OUT("Attributes were left out, because the shop has no field for them"),
    PARENT_MISSING("A variation got nothing from its parent, because that is not in the file"),
    CELL_LEFT_OUT("A cell was left out, because the shop cannot read it or use it"),
    IMAGE_LEFT_OUT("A picture was left out, because it has no https address"),
    SALE_PRICE_LEFT_OUT("A sale price was left out, because it is not a number below the price"),
    REGULAR_PRICE_LEFT_OUT("A regular price was left out, because it is not a valid higher price"),
    SALE_NOT_ON("A sale price was left out, because the sale is over or has not started"),
    SALE_UNCLEAR(
        "A sale price was left out, because its dates do not show clearly whether the sale is on"),
    SALE_WILL_NOT_END(
        "A sale price was taken without its end date, so you must end the sale yourself"),
    PRICE_ROUNDED("A price was rounded to the decimals of the shop's currency"),
    BACKORDERS("A stock below zero was taken as 0"),
    STOCK_ROUNDED("A stock was rounded down to a whole number of at most 1,000,000,000"),
    MARKED_SOLD_OUT("A stock was taken as 0, because the product is marked as out of stock"),
    COUNT_LEFT_OUT(
        "A stock was left out, because the other shop sells the product without tracking its stock"),
    SHARED_STOCK("A stock that variations share cannot be split, and was left out"),
    CURRENCY_IGNORED("A currency sign was ignored, and the amount taken in the shop's currency"),
    THOUSANDS_ASSUMED(
        "A price such as 1,250 was read as 1250, because the currency has no decimals"),
    DECIMALS_ASSUMED(
        "A price such as 1,250 was read as 1.250, because the currency has three decimals"),
    MARK_ASSUMED(
        "A number such as 1,234 was read with the decimal mark that the rest of the file uses");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final Map<Kind, Set<Long>> lines = new EnumMap<>(Kind.class);
  private final Map<Kind, Set<String>> examples = new EnumMap<>(Kind.class);

  void add(Kind kind, Row row) {
    lines.computeIfAbsent(kind, first -> new HashSet<>()).add(row.line());
  }

  /** The first few examples are shown. */
  void add(Kind kind, Row row, String example) {
    add(kind, row);
    Set<String> some = examples.computeIfAbsent(kind, first -> new LinkedHashSet<>());
    if (some.size() == EXAMPLES) return;
    some.add(StringUtils.truncate(example, EXAMPLE_LENGTH).replaceAll("\\p{Cc}", " "));
  }

  /** Warns with the text of a cell as the example, unless the cell is empty. */
  void quote(Kind kind, Row row, Column column) {
    String product = row.get(Column.SKU).map(sku -> sku + ": ").orElse("");
    row.get(column).ifPresent(text -> add(kind, row, product + text));
  }

  Row leaveOut(Kind kind, Row row, Column column) {
    quote(kind, row, column);
    return row.has(column) ? row.with(column, "") : row;
  }

  /** Leaves the cell out unless it has one of the known words, in any letter case. */
  Row expect(String words, Row row, Column column) {
    return row.matches(column, "(?i)" + words) ? row : leaveOut(Kind.CELL_LEFT_OUT, row, column);
  }

  List<Note> notes() {
    return lines.entrySet().stream()
        .map(kind -> note(kind.getKey(), List.copyOf(kind.getValue())))
        .toList();
  }

  private Note note(Kind kind, List<Long> where) {
    Note note =
        CatalogRow.warning("import." + kind.name().toLowerCase(Locale.ROOT), kind.words, where);
    if (!examples.containsKey(kind)) return note;
    String some = String.join("; ", examples.get(kind));
    String english = note.message() + " For example, " + some.replace(" → ", " is now ") + ".";
    return new Note(note.severity(), note.code(), english, note.arguments()).with("examples", some);
  }
}
