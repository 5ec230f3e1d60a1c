package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.catalog.SalePeriod;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the dates of a row's sale price, and asks {@link SalePeriod} whether it applies now. The
 * shop stores one price, and no dates for it.
 */
final class Sales {

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})(?:[ T,]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:\\h*([AP])M)?)?");

  private Sales() {}

  /** Returns the row without its sale price, unless the sale is certainly on. */
  static Row atThisTime(Row row, LocalDateTime now, Warnings warnings) {
    if (!row.has(Column.SALE_PRICE)) {
      warnings.quote(Kind.CELL_LEFT_OUT, row, Column.SALE_FROM);
      warnings.quote(Kind.CELL_LEFT_OUT, row, Column.SALE_TO);
      return row;
    }

    var period =
        new SalePeriod(
            row.get(Column.SALE_FROM)
                .map(text -> readings(text, LocalTime.MIN))
                .orElse(List.of(LocalDateTime.MIN)),
            row.get(Column.SALE_TO)
                .map(text -> readings(text, LocalTime.MAX))
                .orElse(List.of(LocalDateTime.MAX)));
    if (period.isCertainlyOn(now)) {
      if (row.has(Column.SALE_TO)) warnings.add(Kind.SALE_WILL_NOT_END, row);
      return row;
    }
    warnings.add(period.isCertainlyOff(now) ? Kind.SALE_NOT_ON : Kind.SALE_UNCLEAR, row);
    return row.with(Column.SALE_PRICE, "");
  }

  /** One time for each way to read the date. 3/4/26 can be in March or in April. */
  private static List<LocalDateTime> readings(String text, LocalTime ifNoTime) {
    Matcher parts = DATE.matcher(text);
    if (!parts.matches()) return List.of();

    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(2));
    int third = Integer.parseInt(parts.group(3));
    int year = third < 100 ? 2000 + third : third;
    List<List<Integer>> dates =
        first > 31
            ? List.of(List.of(first, second, third))
            : List.of(List.of(year, first, second), List.of(year, second, first));
    return dates.stream()
        .map(
            date ->
                Attempts.attempt(
                    () ->
                        LocalDate.of(date.get(0), date.get(1), date.get(2))
                            .atTime(timeIn(parts, ifNoTime)),
                    DateTimeException.class,
                    thrown -> new Required()))
        .flatMap(reading -> reading.toOptional().stream())
        .toList();
  }

  /** A date with the time 0:00 stands for the whole day, like a date without a time. */
  private static LocalTime timeIn(Matcher parts, LocalTime ifNoTime) {
    if (parts.group(4) == null) return ifNoTime;
    int hour = Integer.parseInt(parts.group(4));
    if (parts.group(7) != null) hour = hour % 12 + (parts.group(7).equals("P") ? 12 : 0);
    var time =
        LocalTime.of(
            hour,
            Integer.parseInt(parts.group(5)),
            Integer.parseInt(requireNonNullElse(parts.group(6), "0")));
    return time.equals(LocalTime.MIDNIGHT) ? ifNoTime : time;
  }
}
