package dev.cleanshop.usecases.catalog;

import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import dev.cleanshop.core.catalog.ImageUrl;
import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.money.MinorUnit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to one product.
 *
 * @param name the product's name after the import
 * @param risks why a person should check this change, the most serious reason first
 * @param fields those that get another value
 */
public record ImportChange(
    String sku, String name, boolean created, List<Risk> risks, List<Field> fields) {

  /** First the changes with a risk, then the other changes, and then the new products. */
  static final Comparator<ImportChange> RISKY_FIRST =
      Comparator.comparing(ImportChange::created)
          .thenComparing(ImportChange::worstRisk, nullsLast(naturalOrder()))
          .thenComparing(ImportChange::sku);

  /** A change of price is large from this share of the old price on. */
  private static final BigDecimal LARGE_SHARE = new BigDecimal("0.2");

  private static final int EXCERPT_LENGTH = 200;
  private static final int EXCERPT_LEAD = 40;

  /** The ways in which a change can do harm, the most serious first. */
  public enum Risk {
    GOES_ON_SALE,
    GOES_OFF_SALE,
    LARGE_PRICE_CHANGE,
    STOCK_REPLACED,
    /** The file may use this SKU for another product. */
    RENAMED
  }

  /** A value is a text, a number or a boolean, as in {@link ProductView}. It is null if empty. */
  public record Field(String name, @Nullable Object from, @Nullable Object to) {}

  /** {@code old} is null for a new product. */
  static ImportChange of(@Nullable Product old, Product changed, MinorUnit unit) {
    Map<String, @Nullable Object> before = old == null ? Map.of() : valuesOf(old, unit);
    List<Field> fields =
        valuesOf(changed, unit).entrySet().stream()
            .map(after -> new Field(after.getKey(), before.get(after.getKey()), after.getValue()))
            .filter(field -> !Objects.equals(field.from(), field.to()))
            .toList();
    List<Risk> risks = old == null ? List.of() : risksOf(old, changed);
    return new ImportChange(
        changed.sku().value(), changed.listing().name(), old == null, risks, fields);
  }

  private static Map<String, @Nullable Object> valuesOf(Product product, MinorUnit unit) {
    Listing listing = product.listing();
    var values = new LinkedHashMap<String, @Nullable Object>();
    values.put("name", listing.name());
    values.put("price", listing.price().in(unit));
    values.put("regularPrice", listing.regularPrice().map(price -> price.in(unit)).orElse(null));
    values.put("stock", product.stock().units());
    values.put("active", product.active());
    values.put("category", listing.category().orElse(null));
    values.put("description", listing.description().orElse(null));
    values.put("imageUrl", listing.image().map(ImageUrl::value).orElse(null));
    return values;
  }

  private static List<Risk> risksOf(Product old, Product changed) {
    var risks = new ArrayList<Risk>();
    if (changed.active() != old.active()) {
      risks.add(changed.active() ? Risk.GOES_ON_SALE : Risk.GOES_OFF_SALE);
    }
    BigDecimal price = old.listing().price().amount();
    BigDecimal difference = changed.listing().price().amount().subtract(price).abs();
    if (difference.signum() > 0 && difference.compareTo(price.multiply(LARGE_SHARE)) >= 0) {
      risks.add(Risk.LARGE_PRICE_CHANGE);
    }
    if (!changed.stock().equals(old.stock())) risks.add(Risk.STOCK_REPLACED);
    if (!changed.listing().name().equals(old.listing().name())) risks.add(Risk.RENAMED);
    return List.copyOf(risks);
  }

  private @Nullable Risk worstRisk() {
    return risks.isEmpty() ? null : risks.get(0);
  }

  /** Keeps only the part of a long description in which the two texts begin to differ. */
  ImportChange shortened() {
    List<Field> shorter =
        fields.stream()
            .map(field -> field.name().equals("description") ? shortened(field) : field)
            .toList();
    return new ImportChange(sku, name, created, risks, shorter);
  }

  private static Field shortened(Field field) {
    int[] from = Objects.toString(field.from(), "").codePoints().toArray();
    int[] to = Objects.toString(field.to(), "").codePoints().toArray();
    int firstDifference = Arrays.mismatch(from, to);
    int start =
        firstDifference < EXCERPT_LENGTH - EXCERPT_LEAD ? 0 : firstDifference - EXCERPT_LEAD;
    return new Field(field.name(), excerpt(from, start), excerpt(to, start));
  }

  private static @Nullable String excerpt(int[] text, int start) {
    if (text.length == 0) return null;
    int end = Math.min(text.length, start + EXCERPT_LENGTH);
    return (start > 0 ? "…" : "")
        + new String(text, start, end - start)
        + (end < text.length ? "…" : "");
  }
}
