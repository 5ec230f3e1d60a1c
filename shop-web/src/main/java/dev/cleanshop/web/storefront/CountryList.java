package dev.cleanshop.web.storefront;

import dev.cleanshop.core.customer.Country;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Gives the address forms their list of countries. Templates call it as {@code @countryList}. */
@Component
class CountryList {

  /** Maps the value of each option to the name of its country, in the reader's language. */
  public Map<String, String> options(String chosen, Locale language) {
    Optional<Country> known = Country.named(chosen);
    var options = new LinkedHashMap<String, String>();
    // A stored text stays as it is, whether or not the shop knows the country.
    if (known.isEmpty() && !chosen.isBlank()) options.put(chosen, chosen);
    for (Country country : Country.allIn(language)) {
      options.put(
          known.equals(Optional.of(country)) ? chosen : country.code(), country.nameIn(language));
    }
    return options;
  }

  public String nameOf(String text, Locale language) {
    return Country.named(text).map(country -> country.nameIn(language)).orElse(text);
  }
}
