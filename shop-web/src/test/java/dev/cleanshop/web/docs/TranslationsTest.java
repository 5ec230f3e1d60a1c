package dev.cleanshop.web.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.cart.Cart.CartEmpty;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.web.language.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * A text without a translation stays in English, so only the tests for maintainers ask for German
 * texts.
 */
class TranslationsTest {

  private static final String ENGLISH_FILE = "[^_]+\\.properties";
  private static final String GERMAN_FILE = ".+_de\\.properties";
  private static final Pattern KEY_IN_A_PAGE = Pattern.compile("#\\{([\\w.-]+)");

  private final PathMatchingResourcePatternResolver files =
      new PathMatchingResourcePatternResolver();

  private Map<String, String> texts(String fileName) throws IOException {
    var texts = new TreeMap<String, String>();
    for (Resource file : files.getResources("classpath*:messages/*.properties")) {
      if (!file.getFilename().matches(fileName)) continue;
      Properties read = PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8));
      read.forEach(
          (key, text) ->
              assertThat(texts.put((String) key, (String) text))
                  .as("another text for %s", key)
                  .isNull());
    }
    return texts;
  }

  private List<Fault> faults() throws IOException {
    return new ApiTexts(new JsonMapper(), files)
        .faults().stream().map(ApiTexts.Explained::example).toList();
  }

  @Test
  void everyTextOfAPageExistsInEnglish() throws IOException {
    var used = new ArrayList<String>();
    for (Resource page : files.getResources("classpath*:templates/**/*.html")) {
      KEY_IN_A_PAGE
          .matcher(page.getContentAsString(UTF_8))
          .results()
          .forEach(key -> used.add(key.group(1)));
    }

    assertThat(used).isNotEmpty().isSubsetOf(texts(ENGLISH_FILE).keySet());
  }

  @Test
  void everyGermanTextOfAFaultCanBeFilledIn() throws IOException {
    Map<String, String> german = texts(GERMAN_FILE);
    var messages = new StaticMessageSource();
    messages.addMessages(german, Locale.GERMAN);
    var translator = new Translator(messages, Locale.GERMAN);

    // These faults only pass on a text, which their examples give in English.
    List<String> phrased = List.of("request.malformed", "import.unreadable");
    assertThat(faults())
        .filteredOn(fault -> german.containsKey(fault.code()) && !phrased.contains(fault.code()))
        .isNotEmpty()
        .allSatisfy(
            fault -> {
              Fault translated = translator.fault(fault);
              assertThat(translated.message())
                  .isNotEqualTo(fault.message())
                  .doesNotContain("{", "[");
              assertThat(translated.code()).isEqualTo(fault.code());
            });
  }

  @Test
  void aFaultWithoutAGermanTextStaysInEnglish() {
    Fault english = new CartEmpty();

    assertThat(new Translator(new StaticMessageSource(), Locale.GERMAN).fault(english).details())
        .isEqualTo(english.details());
  }

  @Test
  void aTranslationDoesNotDependOnTheEnglishWords() {
    var messages = new StaticMessageSource();
    messages.addMessages(
        Map.of("input.malformed", "Muss {form} sein.", "expected.uuid", "eine UUID"),
        Locale.GERMAN);
    var translator = new Translator(messages, Locale.GERMAN);

    assertThat(
            translator
                .fault(new Malformed(Text.of("expected.uuid", "any other words")).at("id"))
                .summary())
        .isEqualTo("id: Muss eine UUID sein.");
    assertThat(
            translator
                .fault(new CartEmpty().reworded(Text.of("expected.uuid", "other words")).at("id"))
                .message())
        .isEqualTo("eine UUID");
  }

  @Test
  @Tag("maintainers")
  void everyTextOfTheShopHasAGermanText() throws IOException {
    var needed = new TreeSet<>(texts(ENGLISH_FILE).keySet());
    for (Fault fault : faults()) {
      needed.add(fault.code());
      fault.details().advice().ifPresent(advice -> needed.add(fault.code() + ".advice"));
    }
    needed.addAll(TextsInTheCode.keys().keySet());

    assertThat(needed)
        .contains(
            "cart.empty",
            "cart.add",
            "expected.uuid",
            "note.import.no_price",
            "mail.account.reset.body",
            "adjustment.loyalty_cap");
    Set<String> german = texts(GERMAN_FILE).keySet();
    assertThat(needed)
        .as("Missing in messages/*_de.properties")
        .filteredOn(key -> !german.contains(key))
        .isEmpty();
    // The page for a failure makes the key of its heading from the status.
    assertThat(german)
        .as("Unused in messages/*_de.properties")
        .filteredOn(key -> !needed.contains(key) && !key.matches("status\\.\\d+"))
        .isEmpty();
  }

  /** A translation that names an unknown argument is not used, and nobody would notice. */
  @Test
  @Tag("maintainers")
  void aGermanTextNamesOnlyArgumentsThatTheCodeGives() throws IOException {
    Map<String, String> german = texts(GERMAN_FILE);
    TextsInTheCode.keys()
        .forEach(
            (key, arguments) ->
                assertThat(
                        Pattern.compile("\\{([a-zA-Z]\\w*)")
                            .matcher(german.getOrDefault(key, ""))
                            .results()
                            .map(name -> name.group(1)))
                    .as(key)
                    .isSubsetOf(arguments));
  }

  @Test
  @Tag("maintainers")
  void everyTextOfTheShopHasACode() throws IOException {
    assertThat(TextsInTheCode.withoutACode()).as("Give these words a code with Text.of").isEmpty();
  }
}
