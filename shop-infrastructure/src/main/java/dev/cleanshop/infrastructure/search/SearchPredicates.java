package dev.cleanshop.infrastructure.search;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Compares what somebody has typed with a column that {@link SearchText} has filled. */
public record SearchPredicates(String typed, CriteriaBuilder where) {

  /** The words can be in any order, and a part of a word is enough. */
  public Predicate eachWordIn(Path<String> words) {
    return hasEach(SearchWord::anywhere, words);
  }

  public Predicate eachWholeWordIn(Path<String> words) {
    return hasEach(SearchWord::asWholeWord, words);
  }

  /** For example, the key is the plural of what was typed. */
  public Predicate anotherFormIs(Path<String> key) {
    return key.in(new SearchWord(SearchText.key(typed)).otherForms().toList());
  }

  private Predicate hasEach(Function<SearchWord, List<String>> forms, Path<String> column) {
    return where.and(
        Stream.of(typed.split("(?U)\\s+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> hasAny(forms.apply(SearchWord.of(word)), column))
            .toList());
  }

  /** The characters % and _ are wildcards in SQL, but a person means them as text. */
  private Predicate hasAny(List<String> forms, Path<String> column) {
    return where.or(
        forms.stream()
            .map(form -> where.like(column, "%" + form.replaceAll("[!%_]", "!$0") + "%", '!'))
            .toList());
  }
}
