package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.usecases.catalog.ImportFault.MissingColumn;
import dev.cleanshop.usecases.catalog.ImportFault.UnknownLayout;
import dev.cleanshop.usecases.catalog.ImportFault.UnreadableFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.util.StringUtils;

/**
 * The row of titles. It reports the columns that are missing, given twice or ignored.
 *
 * @param text the file from this row on
 * @param line the line of the file that holds this row. The first line is 1
 */
record Header(
    String text,
    long line,
    char separator,
    Layout layout,
    List<String> titles,
    Map<Column, List<Integer>> positions) {

  private static final int MAX_LISTED = 100;
  private static final int SURELY_KNOWN = 8;
  private static final int FEW = 4;
  private static final Text TWICE =
      Text.of("import.unreadable.column_twice", "Two columns give the {column}.");

  boolean isComplete() {
    return positions.keySet().containsAll(layout.required());
  }

  /** Few of the titles are known, so the file may come from a program that has no layout here. */
  boolean looksForeign() {
    return positions.size() < SURELY_KNOWN && ignored().size() > Math.max(positions.size(), FEW);
  }

  /** A plugin may add a column with a standard title. Only the first one is read. */
  List<Integer> positionsRead(Column column) {
    List<Integer> all = requireNonNull(positions.get(column));
    return column == Column.OPTIONS ? all : all.subList(0, 1);
  }

  /**
   * WooCommerce writes a large export in batches, and adds a column for each new attribute that it
   * meets. So its early rows may end before the header does.
   */
  int fewestCells() {
    if (!(layout instanceof WooCommerceLayout)) return titles.size();
    return positions.entrySet().stream()
        .filter(column -> column.getKey() != Column.OPTIONS)
        .mapToInt(column -> column.getValue().get(0) + 1)
        .max()
        .orElse(0);
  }

  Result<Header> checked(boolean hasLinesAbove) {
    // Wix has the titles sku, name and price too, but a row of its export is not a product.
    List<String> bare = titles.stream().map(Layouts::bare).toList();
    boolean isWix =
        bare.contains("fieldtype") && (bare.contains("handleid") || bare.contains("handle"));
    if (isWix || (!isComplete() && looksForeign())) return failure(new UnknownLayout());

    Set<Column> present = positions.keySet();
    var faults = new ArrayList<Fault>();
    positions.forEach(
        (column, all) -> {
          Text twice = TWICE.with("column", column.inWords()).with("title", column.field());
          if (all.size() > 1 && !layout.isExport()) faults.add(new UnreadableFile(twice));
        });
    if (present.containsAll(Set.of(Column.ACTIVE, Column.DISCONTINUED))) {
      faults.add(
          new UnreadableFile(
              Text.of(
                  "import.unreadable.active_twice",
                  "The columns active and discontinued say the same thing. Keep one.")));
    }
    layout.required().stream()
        .filter(column -> !present.contains(column))
        .forEach(
            column ->
                faults.add(
                    new MissingColumn(
                        column.inWords(), requireNonNull(layout.titles().get(column)), found())));
    Result<Header> header = faults.isEmpty() ? success(this) : failure(faults);
    return header.noting(notes(hasLinesAbove));
  }

  private List<String> found() {
    return titles.stream()
        .filter(title -> !title.isBlank())
        .limit(MAX_LISTED)
        .map(title -> StringUtils.truncate(title.strip(), MAX_LISTED))
        .toList();
  }

  private List<String> ignored() {
    var unread = new ArrayList<>(titles);
    positions
        .keySet()
        .forEach(column -> positionsRead(column).forEach(position -> unread.set(position, "")));
    return unread.stream().filter(title -> !title.isBlank()).map(String::strip).toList();
  }

  private List<Note> notes(boolean hasLinesAbove) {
    var notes = new ArrayList<Note>();
    if (hasLinesAbove) {
      notes.add(
          Note.warning(
                  "import.title_skipped",
                  "The header is on line " + line + ". What is above it was skipped.")
              .with("line", String.valueOf(line)));
    }

    List<String> ignored = ignored();
    if (!ignored.isEmpty()) {
      String listed = ignored.stream().limit(MAX_LISTED).collect(joining(", "));
      notes.add(
          Note.warning(
                  "import.columns_ignored",
                  "Ignored columns: "
                      + listed
                      + (ignored.size() > MAX_LISTED ? ", and more." : "."))
              .with("titles", listed + (ignored.size() > MAX_LISTED ? ", …" : "")));
    }
    return notes;
  }
}
