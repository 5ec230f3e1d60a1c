package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.Result.failure;
import static java.util.Comparator.comparing;

import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Results;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.usecases.catalog.CatalogFile;
import dev.cleanshop.usecases.catalog.CatalogFiles;
import dev.cleanshop.usecases.catalog.CatalogRow;
import dev.cleanshop.usecases.catalog.ImportFault.UnknownLayout;
import dev.cleanshop.usecases.catalog.ImportFault.UnreadableFile;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads catalogue files however a spreadsheet or another shop has saved them, and writes our own.
 */
@Adapter
class CsvCatalogFiles implements CatalogFiles {

  private static final long MAX_TEXT = 50_000_000;
  private static final int MAX_MISTAKES = 20;

  private final MinorUnit unit;
  private final Clock clock;
  private final ZoneId zone;

  CsvCatalogFiles(Currency currency, Clock clock, ZoneId zone) {
    this.unit = MinorUnit.of(currency);
    this.clock = clock;
    this.zone = zone;
  }

  @Override
  public Result<CatalogFile> read(byte[] file) {
    return read(file, skus -> Map.of());
  }

  @Override
  public Result<CatalogFile> read(byte[] file, Function<List<Sku>, Map<Sku, String>> storedNames) {
    return FileText.decode(file)
        .flatMap(HeaderSearch::find)
        .flatMap(header -> Table.under(header).flatMap(table -> read(header, table, storedNames)));
  }

  @Override
  public Stream<String> write(Stream<Product> products) {
    return Export.of(products, unit);
  }

  private Result<CatalogFile> read(
      Header header, List<Row> table, Function<List<Sku>, Map<Sku, String>> storedNames) {
    var warnings = new Warnings();
    var now = LocalDateTime.ofInstant(clock.instant(), zone);
    List<Row> products =
        header.layout().productsIn(table, now, warnings).stream()
            .filter(row -> row.misshapen().isEmpty())
            .toList();
    if (lengthOf(products) > MAX_TEXT) {
      return failure(
          new UnreadableFile(
              Text.of(
                  "import.unreadable.too_much_text",
                  "With each variant's copy of its description, the file has more than 50 million characters. Split it.")));
    }
    Amounts amounts = Amounts.of(products);
    if (header.layout().isExport()) {
      products = new ExportRepair(amounts, unit, warnings).repair(products);
      products =
          products.stream().map(new ExportSkus(products, storedNames, warnings)::repair).toList();
    }
    var values = new RowValues(header, amounts, warnings, unit);
    // A misshapen row is always an error, even if it looks like a row to skip.
    List<Result<CatalogRow>> parsed =
        Stream.concat(products.stream(), table.stream().filter(row -> row.misshapen().isPresent()))
            .sorted(comparing(Row::line))
            .map(values::parse)
            .toList();
    if (!header.layout().isExport() && header.looksForeign() && areNotProducts(parsed)) {
      return failure(new UnknownLayout());
    }
    return Results.all(parsed)
        .map(rows -> new CatalogFile(rows, table.size() - rows.size()))
        .noting(warnings.notes());
  }

  /** A few wrong values are typing mistakes. Many, or missing ones, point to another layout. */
  private static boolean areNotProducts(List<Result<CatalogRow>> rows) {
    long bad = rows.stream().filter(Result::isFailure).count();
    long incomplete = rows.stream().filter(row -> row.hasFault(Required.class)).count();
    return bad >= rows.size() / 10 && (bad > MAX_MISTAKES || incomplete > 1);
  }

  private static long lengthOf(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().values().stream())
        .mapToLong(text -> Math.min(text.length(), Listing.MAX_DESCRIPTION))
        .sum();
  }
}
