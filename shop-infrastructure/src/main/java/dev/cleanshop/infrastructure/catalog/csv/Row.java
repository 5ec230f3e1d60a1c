package dev.cleanshop.infrastructure.catalog.csv;

import dev.cleanshop.core.result.Fault;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The cells of one row that are not empty.
 *
 * @param line where the row starts in its file, from 1
 * @param misshapen why its cells cannot be trusted, or were not all kept
 */
record Row(long line, Map<Column, String> cells, Optional<Fault> misshapen) {

  /** A variant has any number of options. They share one cell, with this character between them. */
  static final String OPTION_SEPARATOR = "\u001F";

  Optional<String> get(Column column) {
    return Optional.ofNullable(cells.get(column));
  }

  boolean has(Column column) {
    return cells.containsKey(column);
  }

  Row with(Column column, String text) {
    var changed = new EnumMap<Column, String>(Column.class);
    changed.putAll(cells);
    changed.compute(column, (same, old) -> text.isBlank() ? null : text);
    return new Row(line, changed, misshapen);
  }

  Row map(Column column, UnaryOperator<String> change) {
    return get(column).map(text -> with(column, change.apply(text))).orElse(this);
  }

  /** Fills those of the columns that are empty here from another row. */
  Row inheriting(Row parent, Column... columns) {
    Row row = this;
    for (Column column : columns) {
      if (!has(column)) row = row.with(column, parent.get(column).orElse(""));
    }
    return row;
  }

  boolean matches(Column column, String regex) {
    return get(column).filter(text -> text.matches(regex)).isPresent();
  }

  /** What sets a variant apart, such as its size and its colour. */
  List<String> options() {
    return get(Column.OPTIONS).map(all -> List.of(all.split(OPTION_SEPARATOR))).orElse(List.of());
  }
}
