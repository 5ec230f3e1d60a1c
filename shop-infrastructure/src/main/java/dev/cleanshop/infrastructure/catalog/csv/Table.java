package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.usecases.catalog.CatalogFiles.MAX_ROWS;
import static java.util.stream.Collectors.joining;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.catalog.CatalogRow;
import dev.cleanshop.usecases.catalog.ImportFault.TooManyRows;
import dev.cleanshop.usecases.catalog.ImportFault.UnreadableFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Splits the text under a header into rows, and keeps of each only the cells that mean something.
 */
final class Table {

  /**
   * Far above what any value may have. Variants copy these cells, so they must not get that far.
   */
  private static final int MAX_CELL = 1000;

  /** An export has long lists of pictures and categories, of which only the start is used. */
  private static final int MAX_EXPORT_CELL = 4000;

  private static final int MAX_HTML = 100_000;

  private static final Text TOO_LONG =
      Text.of("expected.shorter", "much shorter than {length} characters");
  private static final Text MISFIT =
      Text.of(
          "expected.row",
          "a row of {titles} cells like the header, but has {cells}. A cell that holds the separator needs quotes");

  private Table() {}

  static CSVParser parser(Reader text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get());
  }

  /**
   * Older versions of PHP do not double a quote that follows a backslash, so that is tried second.
   */
  static Result<List<Row>> under(Header header) {
    Result<List<Row>> rows = read(header.text(), header);
    if (!header.layout().isExport() || !rows.hasFault(UnreadableFile.class)) return rows;
    return read(header.text().replace("\\\"", "\\\"\""), header)
        .recover(UnreadableFile.class, again -> rows);
  }

  private static Result<List<Row>> read(String csv, Header header) {
    var rows = new ArrayList<Row>();
    var text = new RowReader(csv);
    long line = header.line();
    try (CSVParser parser = parser(text, header.separator())) {
      for (CSVRecord cells : parser) {
        if (cells.getRecordNumber() > 1
            && !cells.stream().allMatch(cell -> Parse.trim(cell).isEmpty())) {
          rows.add(rowOf(line, cells.toList(), header));
        }
        if (rows.size() > MAX_ROWS) return failure(new TooManyRows());
        line = header.line() + parser.getCurrentLineNumber();
        text.startRow();
      }
    } catch (IOException | UncheckedIOException thrown) {
      return failure(
          CatalogRow.at(
              line,
              new UnreadableFile(
                  Text.of(
                      "import.unreadable.quotes",
                      "A quoted cell is not closed or has text after its closing quote, or the row is longer than 1 MB."))));
    }
    return success(rows);
  }

  private static Row rowOf(long line, List<String> cells, Header header) {
    var picked = new EnumMap<Column, String>(Column.class);
    var faults = new ArrayList<Fault>();
    misfit(cells, header).ifPresent(faults::add);
    for (Column column : header.positions().keySet()) {
      String text =
          header.positionsRead(column).stream()
              .filter(position -> position < cells.size())
              .map(position -> FormulaGuard.remove(Parse.trim(cells.get(position))))
              .filter(cell -> !cell.isEmpty())
              .collect(joining(Row.OPTION_SEPARATOR));
      if (text.isEmpty()) continue;
      if (header.layout().isExport()) {
        picked.put(column, shortened(text, column));
      } else if (text.length() > (column == Column.DESCRIPTION ? MAX_HTML : MAX_CELL)) {
        faults.add(new Malformed(TOO_LONG.with("length", text.length())).at(column.field()));
      } else {
        picked.put(column, text);
      }
    }
    return new Row(line, picked, faults.stream().findFirst());
  }

  private static String shortened(String text, Column column) {
    boolean isNeededWhole =
        column == Column.DESCRIPTION
            || column == Column.SHORT_DESCRIPTION
            || column == Column.VARIANTS;
    return isNeededWhole || text.length() <= MAX_EXPORT_CELL
        ? text
        : text.substring(0, MAX_EXPORT_CELL);
  }

  /** A stray separator shifts every later cell, and a shifted price would still look like one. */
  private static Optional<Fault> misfit(List<String> cells, Header header) {
    List<String> titles = header.titles();
    int titled = titles.size();
    while (titles.get(titled - 1).isBlank()) titled--;
    boolean fits =
        cells.size() >= Math.min(titled, header.fewestCells())
            && cells.size() <= titles.size()
            && cells.stream().skip(titled).allMatch(String::isBlank);
    return fits
        ? Optional.empty()
        : Optional.of(new Malformed(MISFIT.with("titles", titled).with("cells", cells.size())));
  }
}
