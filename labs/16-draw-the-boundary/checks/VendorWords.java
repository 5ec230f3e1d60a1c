package dev.cleanshop.labs.checks;

import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds Pakvolt's name, words and status codes, also as a part of a longer name. */
final class VendorWords {
  private static final Pattern WORD =
      Pattern.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\\d+(\\.\\d+)?");

  /** What the words mean, by their patterns. */
  private static final Map<String, String> MEANINGS =
      Map.of(
          "pakvolt", "the vendor's name",
          "pv", "how the names of Pakvolt's services begin, as in PV_ROAD",
          "voltline", "the name of one of Pakvolt's services",
          "lanes?", "Pakvolt's word for a route",
          "sessions?", "a part of Pakvolt's protocol",
          "ounces?|oz", "Pakvolt's unit of weight",
          "28\\.3\\d*", "the number of grams in an ounce, Pakvolt's unit of weight",
          "svc|amt|hrs", "a key of Pakvolt's maps",
          "41|42|75", "one of Pakvolt's status codes");

  private VendorWords() {}

  /** Each word that was found, with its meaning. */
  static List<String> in(String text) {
    return WORD.matcher(text.replaceAll("(?i)pakvolt", " pakvolt "))
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .distinct()
        .flatMap(VendorWords::explained)
        .toList();
  }

  private static Stream<String> explained(String word) {
    return MEANINGS.entrySet().stream()
        .filter(meaning -> word.matches(meaning.getKey()))
        .map(meaning -> "\"" + word + "\", which is " + meaning.getValue());
  }

  /** In all that a caller of the API can see of a fault. */
  static List<String> in(Fault fault) {
    Details details = fault.details();
    return in(
        details.code() + " " + details.summary() + " " + details.advice() + details.metadata());
  }
}
