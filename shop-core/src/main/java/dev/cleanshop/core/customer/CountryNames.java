package dev.cleanshop.core.customer;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which people write each country. */
final class CountryNames {

  private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.GERMAN);

  /** Usual names that the JDK does not have, or has only in some of its versions. */
  private static final String OTHER_NAMES =
      """
      AE: UAE
      CD: Democratic Republic of the Congo, DR Congo, Demokratische Republik Kongo
      CG: Republic of the Congo, Republik Kongo
      CI: Ivory Coast, Elfenbeinküste
      CN: People's Republic of China, Volksrepublik China
      CZ: Czech Republic, Tschechische Republik
      DE: Federal Republic of Germany, Bundesrepublik Deutschland, BRD
      GB: UK, Great Britain, Britain, England, Scotland, Wales, Northern Ireland
      GB: Großbritannien, Schottland, Nordirland
      HK: Hong Kong
      IE: Republic of Ireland
      KR: Republic of Korea
      MD: Moldau, Moldawien
      MM: Myanmar, Burma
      MO: Macao, Macau
      NL: Holland
      RU: Russian Federation, Russische Föderation
      TR: Turkey, Türkiye
      US: United States of America, America, Vereinigte Staaten von Amerika, Amerika
      """;

  private static final Pattern NOT_PART_OF_A_NAME = Pattern.compile("^(the|die) |[^\\p{L}\\p{N}]");
  private static final Map<String, String> CODE_BY_NAME = readAll();

  private CountryNames() {}

  static Optional<String> codeOf(String text) {
    return Optional.ofNullable(CODE_BY_NAME.get(simplified(text)));
  }

  private static Map<String, String> readAll() {
    var codes = new HashMap<String, String>();
    for (String code : Locale.getISOCountries()) {
      Locale region = new Locale.Builder().setRegion(code).build();
      add(code, code, codes);
      add(region.getISO3Country(), code, codes);
      LANGUAGES.forEach(language -> add(region.getDisplayCountry(language), code, codes));
    }
    for (String line : OTHER_NAMES.lines().toList()) {
      Stream.of(line.substring(3).split(","))
          .forEach(name -> add(name, line.substring(0, 2), codes));
    }
    return Map.copyOf(codes);
  }

  /** People without a German keyboard write Österreich as Oesterreich. */
  private static void add(String name, String code, Map<String, String> codes) {
    String small = name.toLowerCase(Locale.ROOT);
    codes.put(simplified(small), code);
    codes.put(simplified(small.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")), code);
  }

  /** Letter case, accents, spaces and punctuation make no difference. */
  private static String simplified(String name) {
    String small = name.strip().toLowerCase(Locale.ROOT).replace("ß", "ss").replace("&", "and");
    return NOT_PART_OF_A_NAME
        .matcher(Normalizer.normalize(small, Normalizer.Form.NFKD))
        .replaceAll("");
  }
}
