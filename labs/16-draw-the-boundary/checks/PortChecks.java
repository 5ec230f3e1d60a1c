package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

class PortChecks {
  private static final Set<Class<?>> PLAIN_DATA =
      Set.of(
          String.class,
          Character.class,
          Short.class,
          Float.class,
          BigInteger.class,
          UUID.class,
          Locale.class,
          Void.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Double.class,
          BigDecimal.class,
          Currency.class,
          List.class,
          Set.class,
          Collection.class,
          Optional.class);

  @Check(step = 1, rule = "Pakvolt's SDK stays as it is.", guard = true)
  @Look("The package `dev.cleanshop.pakvolt`. Undo your change there.")
  void theSdkIsUnchanged() {
    Path given = Places.project().resolve("labs/16-draw-the-boundary/given");
    for (Source source : Source.in("shop-core", "shop-usecases", "shop-infrastructure")) {
      if (!source.isOfTheSdk()) continue;
      assertThat(source.twinIn(given))
          .withFailMessage("%s is in Pakvolt's package, which is not yours.", source.name())
          .exists();
      assertThat(source.file())
          .as("%s differs from the one that Pakvolt gave you", source.name())
          .hasSameTextualContentAs(source.twinIn(given));
    }
  }

  @Check(step = 1, rule = "The use case asks for a port, which belongs to the use-case layer.")
  void theUseCaseOwnsThePort() {
    for (Class<?> port : Design.ports()) {
      assertThat(Design.isInLayer(port, "usecases"))
          .withFailMessage(
              "%s must be in the module shop-usecases, in a package under dev.cleanshop.usecases.",
              port.getName())
          .isTrue();
    }
  }

  @Check(step = 1, rule = "The inner modules use none of Pakvolt's types, words or status codes.")
  void theInsideDoesNotKnowTheVendor() {
    var found = new ArrayList<String>();
    for (Source source : Source.ofTheInside()) {
      // The shop's own code uses some of these words in another sense, such as "session".
      if (!source.isNew() && !source.code().contains(Source.SDK)) continue;
      List<String> lines = source.code().lines().toList();
      var seen = new HashSet<String>();
      for (int index = 0; index < lines.size(); index++) {
        for (String word : VendorWords.in(lines.get(index))) {
          if (seen.add(word)) {
            found.add("Line %s of %s has %s.".formatted(index + 1, source.name(), word));
          }
        }
      }
    }
    assertThat(found)
        .withFailMessage(
            "%s\nOnly the adapter may know this. Move the code there, or use a word that fits every carrier.",
            String.join("\n", found))
        .isEmpty();
  }

  @Check(step = 1, rule = "Only plain data with a meaning crosses the port.")
  void thePortHasTheShopsTypes() {
    for (Class<?> port : Design.ports()) {
      List<Class<?>> foreign =
          Signature.typesOf(port).stream().filter(type -> !isOfTheShop(type)).toList();
      assertThat(foreign)
          .withFailMessage(
              "%s, or a type in it, uses %s. That is not plain data with a meaning. Use the shop's types, or write your own in the use-case layer.",
              port.getSimpleName(), String.join(" and ", Design.namesOf(foreign)))
          .isEmpty();
    }
  }

  private static boolean isOfTheShop(Class<?> type) {
    return type.isPrimitive()
        || PLAIN_DATA.contains(type)
        || type.getPackageName().equals("java.time")
        || (Throwable.class.isAssignableFrom(type) && type.getName().startsWith("java."))
        || Design.isInLayer(type, "core")
        || Design.isInLayer(type, "usecases");
  }
}
