package dev.cleanshop.infrastructure.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.infrastructure.search.SearchText;
import org.jspecify.annotations.Nullable;

/** The columns of the product table that are derived from its text, for searching and sorting. */
record SearchColumns(
    String nameKey, @Nullable String categoryKey, String searchName, String searchText) {

  static SearchColumns of(
      String sku, String name, @Nullable String description, @Nullable String category) {
    String everything =
        String.join(
            " ", sku, name, requireNonNullElse(description, ""), requireNonNullElse(category, ""));
    return new SearchColumns(
        SearchText.key(name),
        category == null ? null : SearchText.key(category),
        SearchText.words(name),
        SearchText.words(everything));
  }
}
