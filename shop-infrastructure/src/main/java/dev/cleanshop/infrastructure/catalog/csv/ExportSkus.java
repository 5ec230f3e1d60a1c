package dev.cleanshop.infrastructure.catalog.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.infrastructure.catalog.csv.Warnings.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.DigestUtils;

/**
 * Gives each row of an export a valid SKU of its own. Other shops let a SKU contain any character,
 * and Shopify lets it repeat. A row gets the same SKU in every later import.
 */
final class ExportSkus {

  private static final int DIGEST_LENGTH = 8;
  private static final int OPTIONS_IN_DIGEST = 3;
  private static final long NOBODY = 0;

  private final Warnings warnings;

  /** The line that has each SKU. */
  private final Map<Sku, Long> owners = new HashMap<>();

  ExportSkus(List<Row> rows, Function<List<Sku>, Map<Sku, String>> storedNames, Warnings warnings) {
    this.warnings = warnings;
    Map<Sku, List<Row>> rowsBySku =
        rows.stream()
            .filter(row -> row.has(Column.SKU))
            .collect(groupingBy(ExportSkus::firstChoice));
    var asked = new ArrayList<Sku>();
    rowsBySku.forEach(
        (sku, sharing) -> {
          if (sharing.size() > 1) asked.add(sku);
          sharing.forEach(row -> asked.add(secondChoice(row)));
        });
    Map<Sku, String> stored = storedNames.apply(asked);
    rowsBySku.forEach(
        (sku, sharing) ->
            owners.put(sku, owner(sku, sharing, stored).map(Row::line).orElse(NOBODY)));
  }

  /**
   * A stored product stays the same variant, however the rows have changed since the last import.
   * If it is not clear which row that is, no row gets the SKU.
   */
  private static Optional<Row> owner(Sku sku, List<Row> sharing, Map<Sku, String> stored) {
    List<Row> free =
        sharing.stream().filter(row -> !stored.containsKey(secondChoice(row))).toList();
    String name = stored.get(sku);
    if (name == null) return free.stream().findFirst();

    for (Row row : sharing) {
      if (nameOf(row).equals(name)) return Optional.of(row);
    }
    // A name without options was typed in this shop. In any other, only the title may differ.
    int dash = name.lastIndexOf(" - ");
    if (dash < 0) return free.size() == 1 ? Optional.of(free.get(0)) : Optional.empty();
    return free.stream().filter(row -> nameOf(row).endsWith(name.substring(dash))).findFirst();
  }

  private static String nameOf(Row row) {
    return Parse.trim(row.get(Column.NAME).orElse(""));
  }

  Row repair(Row row) {
    if (!row.has(Column.SKU)) return row;
    String written = row.get(Column.SKU).orElseThrow();
    if (RowValues.looksRounded(written)) warnings.add(Kind.SKU_ROUNDED, row);
    Sku sku = firstChoice(row);
    boolean isShared = !Long.valueOf(row.line()).equals(owners.get(sku));
    if (isShared) sku = secondChoice(row);
    for (int copy = 2; isShared && owners.putIfAbsent(sku, row.line()) != null; copy++) {
      String suffix = copy == 2 ? whatSetsApart(row) : row.line() + "-" + copy;
      sku = new Sku(madeFrom(skuOf(row) + "-" + whatSetsApart(row) + "-" + suffix));
    }
    boolean isValid = parse(written).isPresent();
    if (isShared || !isValid) {
      warnings.add(isValid ? Kind.SKU_REPEATED : Kind.SKU_CHANGED, row, skuOf(row) + " → " + sku);
    }
    // The apostrophe tells the next stage to take the SKU as it is.
    return row.with(Column.SKU, "'" + sku);
  }

  private static String skuOf(Row row) {
    String written = row.get(Column.SKU).orElseThrow();
    return parse(written).map(Sku::value).orElseGet(() -> written.replaceFirst("^'", ""));
  }

  /** The SKU as it is written, or a valid one that looks like it. */
  private static Sku firstChoice(Row row) {
    return row.get(Column.SKU)
        .flatMap(ExportSkus::parse)
        .orElseGet(() -> new Sku(madeFrom(skuOf(row))));
  }

  /** For a row whose first choice belongs to another product. */
  private static Sku secondChoice(Row row) {
    return new Sku(madeFrom(skuOf(row) + "-" + whatSetsApart(row)));
  }

  /** It should stay the same in later exports, so it is not the number of the line. */
  private static String whatSetsApart(Row row) {
    String identity =
        Stream.concat(row.get(Column.KEY).stream(), row.options().stream().limit(OPTIONS_IN_DIGEST))
            .collect(joining("-"));
    return digest(identity + row.get(Column.NAME).filter(name -> identity.isEmpty()).orElse(""));
  }

  /** A valid SKU that looks like the text. If anything must be cut or replaced, a hash is added. */
  static String madeFrom(String text) {
    String sku =
        text.replaceAll("[^\\p{L}\\p{M}\\p{N}._+-]+", "-").replaceFirst("^[^\\p{L}\\p{N}]+", "");
    if (sku.equals(text.replace(' ', '-'))
        && parse(sku).isPresent()
        && sku.length() <= Sku.MAX_LENGTH) {
      return sku;
    }

    // What was cut or replaced may be all that tells two products apart.
    String start = sku.substring(0, Math.min(sku.length(), Sku.MAX_LENGTH - DIGEST_LENGTH - 1));
    return parse(start + "-" + digest(text)).map(Sku::value).orElseGet(() -> "sku-" + digest(text));
  }

  private static String digest(String text) {
    return DigestUtils.md5DigestAsHex(text.getBytes(UTF_8)).substring(0, DIGEST_LENGTH);
  }

  private static Optional<Sku> parse(String written) {
    return Sku.parse(written.startsWith("'") ? written.substring(1) : written).toOptional();
  }
}
