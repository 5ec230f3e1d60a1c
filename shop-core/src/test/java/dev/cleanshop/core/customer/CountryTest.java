package dev.cleanshop.core.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountryTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      US | US
      usa | US
      U.S.A. | US
      United States | US
      the United States of America | US
      Vereinigte Staaten | US
      DEU | DE
      Deutschland | DE
      Österreich | AT
      OESTERREICH | AT
      UK | GB
      Grossbritannien | GB
      Bosnia and Herzegovina | BA
      Turkey | TR
      ITALIEN | IT
      """)
  void aCountryIsKnownByItsCodesAndUsualNames(String text, String code) {
    assertThat(Country.named(text)).contains(new Country(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "?", "Atlantis", "United", "US 2", "ZZ"})
  void anyOtherTextNamesNoCountry(String text) {
    assertThat(Country.named(text)).isEmpty();
  }

  @Test
  void noTwoCountriesShareACodeOrAName() {
    for (Locale language : List.of(Locale.ENGLISH, Locale.GERMAN)) {
      assertThat(Country.allIn(language))
          .hasSizeGreaterThan(240)
          .allSatisfy(
              country -> {
                assertThat(Country.named(country.code())).contains(country);
                assertThat(Country.named(country.nameIn(language))).contains(country);
              });
    }
  }

  @Test
  void aListIsInTheOrderOfItsLanguage() {
    assertThat(Country.allIn(Locale.GERMAN))
        .map(Country::code)
        .containsSubsequence("AF", "EG", "DE", "FR", "AT", "PL");
    assertThatThrownBy(() -> new Country("us")).hasMessageContaining("No country");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      USA | IL | 62701 | Town, IL 62701 / United States
      US | | 62701 | Town 62701 / United States
      US | IL | | Town, IL / United States
      Canada | ON | K1A 0B1 | Town ON K1A 0B1 / Canada
      UK | Kent | CT1 1AA | Town / Kent / CT1 1AA / United Kingdom
      NZ | | 6011 | Town 6011 / New Zealand
      JP | Tokyo | 100-0001 | Town, Tokyo / 100-0001 / Japan
      Deutschland | | 10115 | 10115 Town / Germany
      Atlantis | North | 7 | 7 Town / North / Atlantis
      """)
  void anAddressIsWrittenInTheOrderOfItsCountry(
      String country, String region, String code, String lines) {
    Address address = Address.parse("1 Main Street", "Town", region, code, country).orElseThrow();

    assertThat(String.join(" / ", address.lines(Locale.ENGLISH)))
        .isEqualTo("1 Main Street / " + lines);
    assertThat(address.country()).isEqualTo(country);
  }
}
