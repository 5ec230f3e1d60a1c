package dev.cleanshop.core.customer;

import static java.util.Comparator.comparing;

import dev.cleanshop.core.role.ValueObject;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A country, known by its ISO 3166 code. People write one country in many ways, so compare
 * countries and never their names.
 *
 * @param code two capital letters, such as {@code US}
 */
@ValueObject
public record Country(String code) {

  private static final Set<String> CODES = Set.of(Locale.getISOCountries());

  public Country {
    if (!CODES.contains(code)) {
      throw new IllegalArgumentException("No country has the code " + code);
    }
  }

  /** Finds a country by one of its ISO codes, or by a usual name in English or German. */
  public static Optional<Country> named(String text) {
    return CountryNames.codeOf(text).map(Country::new);
  }

  /** Every country, in the alphabetical order of a language. */
  public static List<Country> allIn(Locale language) {
    return CODES.stream()
        .map(Country::new)
        .sorted(comparing(country -> country.nameIn(language), Collator.getInstance(language)))
        .toList();
  }

  public String nameIn(Locale language) {
    return new Locale.Builder().setRegion(code).build().getDisplayCountry(language);
  }
}
