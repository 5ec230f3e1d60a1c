package dev.cleanshop.web.docs;

import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.ShippingOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the keys of the texts that stand in the shop's Java sources. */
final class TextsInTheCode {

  private TextsInTheCode() {}

  /** Each key, with the names of the arguments that its file gives. */
  static Map<String, Set<String>> keys() throws IOException {
    var keys = new TreeMap<String, Set<String>>();
    for (Path file : sources()) {
      String source = codeOf(file);
      var arguments = new HashSet<>(all("\\.with\\(\\s*\"(\\w+)\"", source));
      // CatalogRow.warning adds this one.
      if (source.contains("CatalogRow.warning(")) arguments.add("rows");
      keysIn(file.getFileName().toString(), source).forEach(key -> keys.put(key, arguments));
    }
    Stream.of(OrderStatus.values(), PaymentMethod.values(), ShippingOption.values(), Role.values())
        .flatMap(Stream::of)
        .forEach(constant -> keys.put("word." + constant.name(), Set.of()));
    return keys;
  }

  private static List<String> keysIn(String file, String source) {
    var keys = new ArrayList<>(all("Text\\.of\\(\\s*\"([\\w.]+)\",", source));
    all("(?:warning|Note\\.info)\\(\\s*\"([\\w.]+)\",", source)
        .forEach(code -> keys.add("note." + code));
    if (source.contains("implements PricingPolicy")) {
      all("\"([a-z]+_[a-z_]+)\"", source).forEach(code -> keys.add("adjustment." + code));
    }
    // These two files make their keys from the constants of an enum.
    if (file.equals("Warnings.java")) {
      all("(?m)^ +([A-Z_]+)\\(", source)
          .forEach(kind -> keys.add("note.import." + kind.toLowerCase(Locale.ROOT)));
    } else if (file.equals("AccountMails.java")) {
      all("case (\\w+) ->", source)
          .forEach(kind -> keys.addAll(ofMail("account." + kind.toLowerCase(Locale.ROOT))));
    }
    return keys;
  }

  private static List<String> ofMail(String kind) {
    return List.of("mail." + kind + ".subject", "mail." + kind + ".body");
  }

  /** The places that give plain English words to a fault or a text. */
  static List<String> withoutACode() throws IOException {
    var found = new ArrayList<String>();
    for (Path file : sources()) {
      found.addAll(
          all(
              "((?:new (?:Malformed|Duplicate|Text)|reworded)\\(\\s*\"[^\"]*\"\\s*(?:\\+[^,;]*)?\\))",
              codeOf(file)));
    }
    return found;
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      return files
          .filter(
              file ->
                  file.toString()
                      .replace('\\', '/')
                      .matches("\\.\\./(shop-(?!client)\\w+|results/[\\w-]+)/src/main/.*\\.java"))
          .toList();
    }
  }

  private static String codeOf(Path file) throws IOException {
    return Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
  }

  private static List<String> all(String regex, String source) {
    return Pattern.compile(regex).matcher(source).results().map(found -> found.group(1)).toList();
  }
}
