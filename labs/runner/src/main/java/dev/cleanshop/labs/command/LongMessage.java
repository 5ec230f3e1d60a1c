package dev.cleanshop.labs.command;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the message of a check or of the compiler, so that it fits on the screen. */
final class LongMessage {
  private static final int MAX_LINES = 14;
  private static final int MAX_LINE_LENGTH = 500;

  /** The text of a long record that contains other records, as its toString writes it. */
  private static final Pattern NESTED_RECORD =
      Pattern.compile("\\b([A-Z]\\w*)\\[(\\w+=[^\\]\\n]*\\[.{100,})]");

  /** The lines of a stack trace. They are left out, because the check's log already has them. */
  private static final Pattern STACK_TRACE =
      Pattern.compile(" *\\t(at |\\.\\.\\.\\(\\d+ remaining lines).*");

  private LongMessage() {}

  static String shortened(String text) {
    List<String> records =
        NESTED_RECORD.matcher(text).results().map(found -> found.group(2)).distinct().toList();
    return NESTED_RECORD
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(shortened(found, records)))
        .lines()
        .filter(line -> !line.isBlank() && !STACK_TRACE.matcher(line).matches())
        .limit(MAX_LINES)
        .map(
            line ->
                line.length() > MAX_LINE_LENGTH ? line.substring(0, MAX_LINE_LENGTH) + "..." : line)
        .collect(joining("\n"));
  }

  /** If the message compares two records, each keeps the fields in which they differ. */
  private static String shortened(MatchResult found, List<String> records) {
    if (records.size() != 2) return found.group(1) + "[...]";
    String other = records.get(1 - records.indexOf(found.group(2)));
    return found.group(1) + "[..." + difference(found.group(2), other) + "...]";
  }

  private static String difference(String record, String otherRecord) {
    List<String> fields = List.of(record.split(", "));
    List<String> others = List.of(otherRecord.split(", "));
    int shared = Math.min(fields.size(), others.size()) - 1;
    int before = 0;
    while (before < shared && fields.get(before).equals(others.get(before))) before++;
    int after = 0;
    while (before + after < shared && fromTheEnd(fields, after).equals(fromTheEnd(others, after))) {
      after++;
    }
    return String.join(", ", fields.subList(before, fields.size() - after));
  }

  private static String fromTheEnd(List<String> fields, int index) {
    return fields.get(fields.size() - 1 - index);
  }
}
