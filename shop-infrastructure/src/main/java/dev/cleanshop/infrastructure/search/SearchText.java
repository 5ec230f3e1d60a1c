package dev.cleanshop.infrastructure.search;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Turns text into the form in which it is stored and searched. The shop does this itself, so that
 * H2 and PostgreSQL find the same rows, whatever their locale is.
 */
public final class SearchText {

  /**
   * Raise this whenever the methods below change. Each {@link SearchTextMigration} then runs again.
   */
  static final int VERSION = 1;

  /** An index entry in PostgreSQL has a size limit. */
  private static final int MAX_KEY = 200;

  private static final Pattern ACCENTS_AND_APOSTROPHES =
      Pattern.compile("[\\u0300-\\u036f\\u00ad'’‘ʼ`´]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ]");

  /** Characters that Unicode does not split into a plain letter and an accent. */
  private static final String SPECIAL = "ßæœþłøđðıħς–—‐“”„\n\r\t";

  private static final List<String> PLAIN =
      List.of(
          "ss", "ae", "oe", "th", "l", "o", "d", "d", "i", "h", "σ", "-", "-", "-", "\"", "\"",
          "\"", " ", " ", " ");

  private SearchText() {}

  /** For comparing and sorting whole names: "Łódź Café" becomes "lodz cafe". */
  public static String key(String text) {
    String folded = fold(text);
    return folded.codePointCount(0, folded.length()) <= MAX_KEY
        ? folded
        : folded.substring(0, folded.offsetByCodePoints(0, MAX_KEY));
  }

  /**
   * For searching with SQL's "like". Punctuation gets a space on each side, so that every word
   * stands between two spaces: "USB-C" becomes " usb - c ".
   */
  public static String words(String text) {
    return " " + spaced(text) + " ";
  }

  static String spaced(String text) {
    return PUNCTUATION.matcher(fold(text)).replaceAll(" $0 ");
  }

  private static String fold(String text) {
    String split =
        Normalizer.normalize(text.replace('´', '\''), Form.NFKD).toLowerCase(Locale.ROOT);
    var plain = new StringBuilder();
    ACCENTS_AND_APOSTROPHES
        .matcher(split)
        .replaceAll("")
        .codePoints()
        .forEach(
            letter -> {
              int special = SPECIAL.indexOf(letter);
              if (special < 0) {
                plain.appendCodePoint(letter);
              } else {
                plain.append(PLAIN.get(special));
              }
            });
    return Normalizer.normalize(plain, Form.NFC);
  }
}
