package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.stream.Collectors.joining;

import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Other shops keep their texts as HTML, and this shop keeps plain text. */
final class Html {

  private Html() {}

  /** Gives the row its description as plain text. The short one stands in for a missing one. */
  static Row withPlainDescription(Row row, Warnings warnings) {
    Column source = row.has(Column.DESCRIPTION) ? Column.DESCRIPTION : Column.SHORT_DESCRIPTION;
    if (source == Column.DESCRIPTION && row.has(Column.SHORT_DESCRIPTION)) {
      warnings.add(Kind.SHORT_DESCRIPTION_LEFT_OUT, row);
    }
    String text = row.get(source).map(Html::toText).orElse("");
    if (text.isEmpty()) return warnings.leaveOut(Kind.CELL_LEFT_OUT, row, source);
    return row.with(Column.DESCRIPTION, text);
  }

  private static String toText(String html) {
    Element body = Jsoup.parseBodyFragment(html).body();
    body.select("p, div, li, tr, h1, h2, h3, h4, h5, h6").after("\n");
    body.select("td, th").after(" ");
    return body.wholeText()
        .lines()
        .map(Parse::trim)
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  /** For a name, which has no tags, but may have HTML entities. */
  static String unescape(String text) {
    return text.contains(";") ? Parser.unescapeEntities(text, true) : text;
  }
}
