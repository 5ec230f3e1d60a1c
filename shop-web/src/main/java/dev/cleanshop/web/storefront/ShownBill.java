package dev.cleanshop.web.storefront;

import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.usecases.pricing.AdjustmentView;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.usecases.pricing.QuoteView;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bill that a checkout page has shown. It travels in the form's hidden inputs, so that the next
 * page can say what has changed. No price that is charged comes from here.
 */
record ShownBill(Map<String, String> inputs) {

  /**
   * One amount that differs from the one that was shown.
   *
   * @param key of the label's translation
   */
  public record Change(String key, String label, BigDecimal was, BigDecimal now) {}

  private record Row(String label, BigDecimal amount) {}

  private static final String ITEM = "shown.item.";
  private static final String ROW = "shown.row.";
  private static final String PRICE = "price.";

  /** The value of a row's input is its amount, a space, and the label of a pricing rule. */
  private static final Pattern ROW_VALUE =
      Pattern.compile("(-?[0-9]{1,18}(?:\\.[0-9]{1,4})?) (.*)");

  static ShownBill of(QuoteView quote) {
    var inputs = new LinkedHashMap<String, String>();
    quote.items().forEach(line -> inputs.put(ITEM + line.sku(), String.valueOf(line.quantity())));
    rowsOf(quote)
        .forEach(
            (key, row) ->
                inputs.put(
                    ROW + key,
                    row.amount().toPlainString()
                        + " "
                        + (key.startsWith(PRICE) ? "" : row.label())));
    return new ShownBill(inputs);
  }

  /** It is empty for a form that does not say which items it has shown. */
  List<ItemInput> items() {
    return inputs.entrySet().stream()
        .filter(input -> input.getKey().startsWith(ITEM) && input.getValue().matches("[0-9]{1,5}"))
        .map(
            input ->
                new ItemInput(
                    input.getKey().substring(ITEM.length()), Long.valueOf(input.getValue())))
        .toList();
  }

  boolean hasOtherItemsThan(QuoteView quote) {
    return !items().isEmpty() && !Set.copyOf(items()).equals(Set.copyOf(of(quote).items()));
  }

  /**
   * A rule that has come or gone counts as 0 on the other side. A product that has does not count.
   */
  List<Change> changesIn(QuoteView quote) {
    Map<String, Row> was = shownRows();
    Map<String, Row> now = rowsOf(quote);
    if (was.isEmpty()) return List.of();
    return Stream.concat(now.keySet().stream(), was.keySet().stream())
        .distinct()
        .filter(key -> !key.startsWith(PRICE) || (was.containsKey(key) && now.containsKey(key)))
        .map(
            key ->
                new Change(
                    key,
                    requireNonNullElse(now.get(key), was.get(key)).label(),
                    amountOf(was.get(key)),
                    amountOf(now.get(key))))
        .filter(change -> change.was().compareTo(change.now()) != 0)
        .toList();
  }

  private static BigDecimal amountOf(@Nullable Row row) {
    return row == null ? BigDecimal.ZERO : row.amount();
  }

  private Map<String, Row> shownRows() {
    var rows = new LinkedHashMap<String, Row>();
    inputs.forEach(
        (name, value) -> {
          Matcher row = ROW_VALUE.matcher(value);
          if (name.startsWith(ROW) && row.matches()) {
            rows.put(
                name.substring(ROW.length()), new Row(row.group(2), new BigDecimal(row.group(1))));
          }
        });
    return rows;
  }

  private static Map<String, Row> rowsOf(QuoteView quote) {
    var rows = new LinkedHashMap<String, Row>();
    quote
        .items()
        .forEach(line -> rows.put(PRICE + line.sku(), new Row(line.name(), line.unitPrice())));
    rows.put("cart.shipping", new Row("Shipping", quote.baseShipping()));
    for (AdjustmentView rule : quote.adjustments()) {
      String key = "adjustment." + rule.code();
      rows.put(key, new Row(rule.label(), amountOf(rows.get(key)).add(rule.amount())));
    }
    rows.put("bill.tax", new Row("Tax", quote.tax()));
    return rows;
  }
}
