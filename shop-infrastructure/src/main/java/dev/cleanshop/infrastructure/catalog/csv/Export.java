package dev.cleanshop.infrastructure.catalog.csv;

import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.money.MinorUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes products as CSV that Excel opens by a double click. */
final class Export {

  /** Without it, Excel takes UTF-8 for the local code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Export() {}

  static Stream<String> of(Stream<Product> products, MinorUnit unit) {
    String header = "sku,name,description,category,price,stock,active,regularPrice,imageUrl\r\n";
    return Stream.concat(
        Stream.of(BYTE_ORDER_MARK + header), products.map(product -> row(product, unit)));
  }

  private static String row(Product product, MinorUnit unit) {
    Listing listing = product.listing().roundedTo(unit);
    String sku = product.sku().value();
    return row(
        RowValues.looksRounded(sku) ? "'" + sku : sku,
        FormulaGuard.add(listing.name()),
        listing.description().map(FormulaGuard::add).orElse(""),
        listing.category().map(FormulaGuard::add).orElse(""),
        listing.price().in(unit).toPlainString(),
        String.valueOf(product.stock().units()),
        String.valueOf(product.active()),
        listing.regularPrice().map(price -> price.in(unit).toPlainString()).orElse(""),
        listing.image().map(image -> FormulaGuard.add(image.value())).orElse(""));
  }

  private static String row(String... cells) {
    return CSVFormat.RFC4180.format((Object[]) cells) + "\r\n";
  }
}
