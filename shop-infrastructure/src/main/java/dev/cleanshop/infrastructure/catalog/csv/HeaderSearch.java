package dev.cleanshop.infrastructure.catalog.csv;

import static java.util.Comparator.comparing;

import dev.cleanshop.core.result.Result;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the row of titles in a file, together with its separator and its layout. */
final class HeaderSearch {

  private static final int MAX_LINES_ABOVE = 50;
  private static final int MAX_LENGTH = 128 * 1024;
  private static final int MAX_TITLES = 5000;
  private static final Pattern LINE_START = Pattern.compile("(?m)^(?=.)");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\A\"?sep=(.)\"?[,;\\t]*\\n");

  private HeaderSearch() {}

  /**
   * Tries each of the first lines with each separator and each layout, and takes what fits best.
   */
  static Result<Header> find(String text) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean isDeclared = declared.find() && !declared.group(1).equals("\"");
    List<Character> separators =
        isDeclared ? List.of(declared.group(1).charAt(0)) : List.of(',', ';', '\t', '|');
    Header best = new Header(text, Long.MAX_VALUE, ',', Layouts.ALL.get(0), List.of(), Map.of());
    for (int start :
        LINE_START
            .matcher(text)
            .results()
            .limit(MAX_LINES_ABOVE)
            .map(MatchResult::start)
            .toList()) {
      if (best.isComplete()) break;
      best =
          Stream.concat(Stream.of(best), candidates(text, start, separators))
              .max(
                  comparing(Header::isComplete)
                      .thenComparing(header -> header.positions().size())
                      .thenComparing(header -> -header.line())
                      .thenComparing(header -> header.titles().size()))
              .orElseThrow();
    }
    return best.checked(best.line() > (isDeclared ? 2 : 1));
  }

  private static Stream<Header> candidates(String text, int start, List<Character> separators) {
    String rest = text.substring(start);
    long line = 1 + text.chars().limit(start).filter(letter -> letter == '\n').count();
    var candidates = new ArrayList<Header>();
    for (char separator : separators) {
      List<String> titles =
          firstRow(rest.substring(0, Math.min(rest.length(), MAX_LENGTH)), separator);
      List<String> bare = titles.stream().limit(MAX_TITLES).map(Layouts::bare).toList();
      for (Layout layout : Layouts.ALL) {
        candidates.add(
            new Header(rest, line, separator, layout, titles, Layouts.positionsIn(bare, layout)));
      }
    }
    return candidates.stream();
  }

  private static List<String> firstRow(String text, char separator) {
    try (CSVParser parser = Table.parser(new StringReader(text), separator)) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of();
    }
  }
}
