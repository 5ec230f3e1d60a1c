package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.catalog.ImageUrl;
import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.StockLevel;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import dev.cleanshop.usecases.catalog.ImportFault.AmbiguousNumber;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Changes the rows of another shop's export until this shop can store them. Each change is a
 * warning.
 */
record ExportRepair(Amounts amounts, MinorUnit unit, Warnings warnings) {

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t\\r\\n]]");

  List<Row> repair(List<Row> rows) {
    return rows.stream()
        .map(this::withPrices)
        .filter(this::hasAPossiblePrice)
        .map(this::withTexts)
        .map(this::withStock)
        .map(this::withImage)
        .map(this::offSaleIfHidden)
        .toList();
  }

  /** This shop lists every product that is on sale. */
  private Row offSaleIfHidden(Row row) {
    if (!row.matches(Column.STATUS, "(?i)hidden")) return row;
    warnings.add(Kind.HIDDEN, row);
    return row.with(Column.ACTIVE, "0");
  }

  /** A sale price becomes the price, and the old price becomes the regular price. */
  private Row withPrices(Row row) {
    Optional<BigDecimal> normal = price(row, Column.PRICE);
    Optional<BigDecimal> sale =
        price(row, Column.SALE_PRICE)
            .filter(it -> normal.isEmpty() || it.compareTo(normal.get()) < 0);
    Optional<BigDecimal> price = sale.or(() -> normal);
    if (price.isEmpty()) return row;

    Column higher = sale.isPresent() ? Column.PRICE : Column.REGULAR_PRICE;
    Optional<BigDecimal> regular =
        price(row, higher).filter(it -> it.compareTo(price.get()) > 0 && isPossible(it));
    if (sale.isEmpty()) warnings.quote(Kind.SALE_PRICE_LEFT_OUT, row, Column.SALE_PRICE);
    if (regular.isEmpty()) warnings.quote(Kind.REGULAR_PRICE_LEFT_OUT, row, higher);
    return row.with(Column.PRICE, written(price.get()))
        .with(Column.REGULAR_PRICE, regular.map(ExportRepair::written).orElse(""));
  }

  private Optional<BigDecimal> price(Row row, Column column) {
    return number(row, column)
        .map(
            exact -> {
              BigDecimal rounded = exact.setScale(unit.decimals(), RoundingMode.HALF_UP);
              if (rounded.compareTo(exact) != 0) warnings.add(Kind.PRICE_ROUNDED, row);
              return rounded;
            });
  }

  private boolean hasAPossiblePrice(Row row) {
    if (number(row, Column.PRICE).map(this::isPossible).orElse(true)) return true;
    warnings.add(Kind.PRICE_OUT_OF_RANGE, row);
    return false;
  }

  private boolean isPossible(BigDecimal price) {
    return !Money.parsePrice(price, unit).isFailure();
  }

  /**
   * If a product is in stock, but its count is not above zero, the other shop does not really count
   * it.
   */
  private Row withStock(Row row) {
    Optional<BigDecimal> count = number(row, Column.STOCK);
    boolean hasUnits = count.filter(units -> units.signum() > 0).isPresent();
    if (row.matches(Column.IN_STOCK, "0")) {
      boolean isZero = count.filter(units -> units.signum() == 0).isPresent();
      if (row.has(Column.STOCK) && !isZero) warnings.add(Kind.MARKED_SOLD_OUT, row);
      return row.with(Column.STOCK, "0");
    }
    if (row.matches(Column.IN_STOCK, "1") && count.isPresent() && !hasUnits) {
      return warnings.leaveOut(Kind.COUNT_LEFT_OUT, row, Column.STOCK);
    }
    return count.map(units -> row.with(Column.STOCK, wholeUnits(units, row))).orElse(row);
  }

  private String wholeUnits(BigDecimal count, Row row) {
    BigDecimal units =
        count
            .setScale(0, RoundingMode.DOWN)
            .max(BigDecimal.ZERO)
            .min(BigDecimal.valueOf(StockLevel.MAX));
    if (units.compareTo(count) != 0) {
      warnings.add(count.signum() < 0 ? Kind.BACKORDERS : Kind.STOCK_ROUNDED, row);
    }
    return units.toPlainString();
  }

  private Row withTexts(Row row) {
    return row.map(Column.NAME, text -> fitted(text, Listing.MAX_NAME, Kind.NAME_CUT, row))
        .map(Column.CATEGORY, text -> fitted(text, Listing.MAX_CATEGORY, Kind.CATEGORY_CUT, row))
        .map(
            Column.DESCRIPTION,
            text -> fitted(text, Listing.MAX_DESCRIPTION, Kind.DESCRIPTION_CUT, row));
  }

  private String fitted(String text, int max, Kind ifCut, Row row) {
    // Many variants may share one very long text, so only its start is examined.
    String start = text.length() > 4 * max ? text.substring(0, 4 * max) : text;
    String clean =
        CONTROL.matcher(start).replaceAll(control -> control.group().matches("\\v") ? " " : "");
    if (!clean.equals(start)) warnings.add(Kind.CONTROL_CHARACTERS, row);
    if (clean.codePointCount(0, clean.length()) <= max) return clean;

    warnings.add(ifCut, row);
    return clean.substring(0, clean.offsetByCodePoints(0, max - 1)) + "…";
  }

  private Row withImage(Row row) {
    return row.map(
        Column.IMAGE,
        address -> {
          String encoded = address.replace(" ", "%20");
          if (!ImageUrl.parse(encoded).isFailure()) return encoded;
          warnings.add(Kind.IMAGE_LEFT_OUT, row);
          return "";
        });
  }

  /** An export never separates thousands, so the mark in 1.250 is a decimal mark. */
  private Optional<BigDecimal> number(Row row, Column column) {
    return row.get(column)
        .flatMap(
            text ->
                amounts
                    .parsePrice(text, unit, kind -> warnings.add(kind, row))
                    .recover(
                        AmbiguousNumber.class, ambiguous -> success(Amounts.withDecimals(text)))
                    .toOptional());
  }

  /** With four decimals, nobody can take the point for a thousands separator. */
  private static String written(BigDecimal price) {
    return price.setScale(4, RoundingMode.UNNECESSARY).toPlainString();
  }
}
