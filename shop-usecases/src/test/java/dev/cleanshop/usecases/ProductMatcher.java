package dev.cleanshop.usecases;

import static java.util.Comparator.comparing;

import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.usecases.catalog.Products.Search;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Decides which products a search in {@link FakeProducts} finds, and in which order. It knows only
 * the plurals that end in "s". The real adapter also knows others, such as "batteries" and "mice".
 */
record ProductMatcher(Search search) {

  /** The text in lower case and without accents. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  boolean matches(Product product) {
    Listing listing = product.listing();
    String text =
        String.join(
            " ",
            product.sku().value(),
            listing.name(),
            listing.description().orElse(""),
            listing.category().orElse(""));
    return isInTheCategory(listing) && hasEachWord(text);
  }

  Comparator<Product> order() {
    Comparator<Product> byName =
        comparing((Product product) -> plain(product.listing().name())).thenComparing(Product::sku);
    Comparator<Product> byPrice =
        comparing((Product product) -> product.listing().price().amount())
            .thenComparing(Product::sku);
    return switch (search.sort()) {
      case NAME -> byName;
      case PRICE -> byPrice;
      case PRICE_DESCENDING -> byPrice.reversed();
      case RELEVANCE -> comparing(this::rank).thenComparing(byName);
    };
  }

  private boolean isInTheCategory(Listing listing) {
    return search.category().isEmpty()
        || search
            .category()
            .map(ProductMatcher::plain)
            .equals(listing.category().map(ProductMatcher::plain));
  }

  /** The best match has the lowest number. */
  private int rank(Product product) {
    String phrase = plain(String.join(" ", search.words()));
    String name = product.listing().name();
    if (phrase.equals(plain(product.sku().value())) || phrase.equals(plain(name))) return 0;
    return hasEachWord(name) ? 1 : 2;
  }

  private boolean hasEachWord(String text) {
    return hasEachWord(text, String.join(" ", search.words()));
  }

  /** The fakes of customers and orders search in the same way. */
  static boolean hasEachWord(String text, String typed) {
    return Stream.of(typed.split(" ")).allMatch(word -> hasWord(plain(text), plain(word)));
  }

  /** The singular must be a whole word, or else "caps" would find "capacity". */
  private static boolean hasWord(String text, String word) {
    return text.contains(word)
        || Stream.of(text.split("[^\\p{L}\\p{N}]+")).anyMatch(whole -> word.equals(whole + "s"));
  }
}
