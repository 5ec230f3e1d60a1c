package dev.cleanshop.labs.kit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a learner's source, for a rule that the compiled class does not show. */
public final class JavaSource {
  /** A text block, a string or a character. It can contain two slashes, as a URL does. */
  private static final String LITERAL =
      "\"{3}.*?(?<!\\\\)\"{3}|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'";

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile("(/\\*.*?\\*/|//[^\\n]*)|" + LITERAL, Pattern.DOTALL);

  private JavaSource() {}

  /** Replaces each comment with spaces, so that each line keeps its number. */
  public static String withoutComments(String source) {
    return COMMENT_OR_LITERAL
        .matcher(source)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? Matcher.quoteReplacement(found.group())
                    : found.group().replaceAll("[^\\n]", " "));
  }
}
