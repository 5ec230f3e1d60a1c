package dev.cleanshop.labs.checks;

import static dev.cleanshop.legacy.Shopper.aShopper;

import dev.cleanshop.legacy.Rig;
import dev.cleanshop.legacy.Shopper;
import java.util.List;
import java.util.stream.Stream;

/**
 * An order, and the amounts that the old checkout stores for it.
 *
 * @param lines each is a quantity, a category and a price
 * @param sums the subtotal, the discount, the shipping, the surcharge and the total
 */
record RecordedOrder(
    int earlierOrders,
    String time,
    String delivery,
    String country,
    List<String> lines,
    List<Double> amounts,
    List<Double> sums) {

  /**
   * The columns are the components of this record. Each row is at the edge of a rule, combines
   * rules, or gives another amount if the code multiplies, adds or rounds in another way.
   */
  private static final String TABLE =
      """
      3 | 2025-12-06T10:00 | EXPRESS | USA | 2 Gifts 25.90, 10 Other 12.35 | 44.02 117.32 | 161.34 5.87 9.99 3.23 168.69
      10 | 2025-12-06T10:00 | EXPRESS | USA | 2 Gifts 37.40, 3 Other 22.50, 1 Other 23.35 | 63.58 67.5 23.35 | 154.42999999999998 9.08 9.99 0 155.34
      3 | 2025-12-06T10:00 | STANDARD | USA | 2 Gifts 12.10, 3 Other 3.30 | 20.58 9.899999999999999 | 30.479999999999997 0.49 4.95 0 34.94
      3 | 2025-12-06T10:00 | EXPRESS | USA | 2 Gifts 54.30, 3 Other 1.65, 1 Other 114.00 | 92.3 4.949999999999999 114 | 211.25 5.95 9.99 4.22 219.51
      3 | 2025-12-06T10:00 | STANDARD | USA | 2 Gifts 5.40, 3 Other 25.90 | 9.18 77.69999999999999 | 86.88 3.89 0 0 82.99
      0 | 2025-12-06T10:00 | STANDARD | USA | 1 Other 16.40, 1 Other 17.98, 1 Other 15.62 | 16.4 17.98 15.62 | 49.99999999999999 0 4.95 0 54.95
      10 | 2025-06-03T12:00 | STANDARD | USA | 1 Other 49.99 | 49.99 | 49.99 5 4.95 0 49.94
      25 | 2025-06-03T12:00 | STANDARD | USA | 1 Other 50 | 50 | 50 5 0 0 45
      3 | 2025-06-03T12:00 | STANDARD | USA | 1 Other 52.63 | 52.63 | 52.63 2.63 0 0 50
      3 | 2025-06-03T12:00 | STANDARD | USA | 1 Other 52.62 | 52.62 | 52.62 2.63 4.95 0 54.94
      10 | 2025-12-06T10:00 | STANDARD | USA | 1 Audio 55 | 46.75 | 46.75 0 4.95 0 51.7
      0 | 2025-06-03T12:00 | STANDARD | USA | 6 Other 2, 5 Other 3 | 12 15 | 27 0 4.95 0 31.95
      0 | 2025-06-03T12:00 | STANDARD | USA | 2 Other 7, 11 Other 3, 99 Gifts 1 | 14 31.35 94.05 | 139.4 0 0 0 139.4
      10 | 2025-06-03T12:00 | STANDARD | USA | 1 Other 400, 1 Other 300 | 400 300 | 700 50 0 0 650
      0 | 2025-06-05T19:00 | EXPRESS | France | 1 Other 200 | 200 | 200 0 21.990000000000002 0 221.99
      0 | 2025-06-06T23:59 | EXPRESS | US | 1 Other 160 | 160 | 160 0 21.990000000000002 3.2 185.19
      9 | 2025-06-07T00:00 | EXPRESS | France | 3 Other 999.99 | 2999.9700000000003 | 2999.9700000000003 50 21.990000000000002 60 3031.96
      10 | 2025-06-08T23:59 | EXPRESS | France | 1 Other 20 | 20 | 20 2 21.990000000000002 0 39.99
      0 | 2025-06-08T23:59 | EXPRESS | usa | 1 Other 149 | 149 | 149 0 9.99 3 161.99
      10 | 2025-06-03T12:00 | STANDARD | France | 1 Other 52 | 52 | 52 5.2 12 0 58.8
      0 | 2025-06-07T19:00 | STANDARD | France | 1 Other 40 | 40 | 40 0 16.95 0 56.95
      0 | 2026-01-06T12:00 | STANDARD | USA | 1 Gifts 20, 1 Audio 10 | 20 10 | 30 0 4.95 0 34.95
      0 | 2031-12-24T23:59 | STANDARD | USA | 1 Other 20, 1 Audio 10, 1 gifts 30 | 20 8.5 30 | 58.5 0 0 0 58.5
      3 | 2025-12-31T12:00 | STANDARD | USA | 10 Gifts 20 | 190 | 190 9.5 0 0 180.5
      0 | 2025-06-03T12:00 | STANDARD | USA | 3 Other 1.005 | 3.0149999999999997 | 3.0149999999999997 0 4.95 0 7.97
      3 | 2025-12-06T10:00 | EXPRESS | USA | 3 Gifts 41.65, 13 Other 15.50 | 106.19999999999999 191.43 | 297.63 9.57 9.99 5.95 304
      10 | 2025-12-06T10:00 | EXPRESS | USA | 3 Gifts 59.50, 3 Other 32.05 | 151.74 96.14999999999999 | 247.89 9.62 9.99 0 248.26
      3 | 2025-12-06T10:00 | EXPRESS | USA | 3 Gifts 4.10, 1 Other 2.30 | 10.44 2.3 | 12.739999999999998 0.12 9.99 3 25.61
      3 | 2025-12-06T10:00 | EXPRESS | USA | 3 Gifts 22.00, 3 Other 40.05 | 56.099999999999994 120.14999999999999 | 176.25 6.01 9.99 3.53 183.76
      3 | 2025-12-06T10:00 | EXPRESS | USA | 2 Gifts 20.35, 11 Other 18.10 | 34.6 189.15 | 223.75 9.46 9.99 4.48 228.76
      0 | 2025-12-02T12:00 | STANDARD | USA East | 6 Audiobooks 2, 6 Audiobooks 2, 1 Gifts 0 | 12 12 0 | 24 0 16.95 0 40.95
      0 | 2025-06-03T12:00 | STANDARD | USA | 2 Other 3, 9 Other 3 | 6 27 | 33 0 4.95 0 37.95
      0 | 2025-06-03T12:00 | STANDARD | USA | 99 Other 99999, 99 Other 99999, 99 Other 99999 | 9404905.95 9404905.95 9404905.95 | 28214717.849999998 0 0 0 28214717.85
      """;

  static List<RecordedOrder> all() {
    return TABLE.lines().map(RecordedOrder::parse).toList();
  }

  double total() {
    return sums.get(sums.size() - 1);
  }

  /**
   * The SKUs are in descending order, so a check notices code that sorts the lines. Lines with the
   * same category and price have the same SKU.
   */
  List<String> skus() {
    List<String> products = lines.stream().map(line -> line.split(" ", 2)[1]).toList();
    return products.stream().map(product -> "THING-" + (9 - products.indexOf(product))).toList();
  }

  /** Sends this order to the workspace's checkout, and returns its number. */
  long place() throws Exception {
    Shopper shopper = aShopper().withEarlierOrders(earlierOrders).at(time);
    for (int i = 0; i < lines.size(); i++) {
      String[] line = lines.get(i).split(" ");
      String sku = skus().get(i);
      Rig.product(sku, line[1], Double.parseDouble(line[2]), 99);
      shopper.buys(Integer.parseInt(line[0]), sku);
    }
    return shopper.types("delivery", delivery).types("country", country).pays().order();
  }

  @Override
  public String toString() {
    return "%s by %s to %s, at %s, after %s orders"
        .formatted(String.join(" and ", lines), delivery, country, time, earlierOrders);
  }

  private static RecordedOrder parse(String row) {
    String[] cells = row.split(" \\| ");
    return new RecordedOrder(
        Integer.parseInt(cells[0]),
        cells[1],
        cells[2],
        cells[3],
        List.of(cells[4].split(", ")),
        numbers(cells[5]),
        numbers(cells[6]));
  }

  private static List<Double> numbers(String cell) {
    return Stream.of(cell.split(" ")).map(Double::valueOf).toList();
  }
}
