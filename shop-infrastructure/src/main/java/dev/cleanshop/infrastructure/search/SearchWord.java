package dev.cleanshop.infrastructure.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One word that somebody has typed, and the other forms in which a stored text may have it. */
record SearchWord(String typed) {

  /** Pairs of a plural ending and a singular ending, in English. */
  private static final List<List<String>> ENDINGS =
      List.of(
          List.of("s", ""),
          List.of("ses", "s"),
          List.of("xes", "x"),
          List.of("oes", "o"),
          List.of("ches", "ch"),
          List.of("shes", "sh"),
          List.of("ies", "y"),
          List.of("ves", "f"),
          List.of("ves", "fe"),
          List.of("mice", "mouse"));

  private static final int SHORTEST = 3;

  static SearchWord of(String word) {
    return new SearchWord(SearchText.spaced(word));
  }

  /**
   * What was typed may be a part of a word. Its other forms must be whole words, or else "caps"
   * would find "capacity".
   */
  List<String> anywhere() {
    Stream<String> others = otherForms().filter(form -> !form.contains(typed));
    return Stream.concat(Stream.of(typed), others.map(form -> " " + form + " ")).toList();
  }

  List<String> asWholeWord() {
    return Stream.concat(Stream.of(typed.strip()), otherForms())
        .map(form -> " " + form + " ")
        .toList();
  }

  Stream<String> otherForms() {
    var forms = new ArrayList<String>();
    for (List<String> pair : ENDINGS) {
      swapEnding(pair.get(0), pair.get(1)).ifPresent(forms::add);
      swapEnding(pair.get(1), pair.get(0)).ifPresent(forms::add);
    }
    // Germans without umlauts on their keyboard type "Mueller" for "Müller".
    forms.add(typed.replaceAll("([aou])e(?=.)", "$1"));
    return forms.stream()
        .filter(form -> form.length() >= SHORTEST && !form.equals(typed))
        .distinct();
  }

  private Optional<String> swapEnding(String from, String to) {
    return typed.endsWith(from)
        ? Optional.of(typed.substring(0, typed.length() - from.length()) + to)
        : Optional.empty();
  }
}
