package dev.cleanshop.infrastructure.catalog.csv;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/** One program's way to put products in rows and columns. */
sealed interface Layout permits PlainLayout, WooCommerceLayout, ShopifyLayout, MagentoLayout {

  /** The titles that each column may have. */
  Map<Column, List<String>> titles();

  default List<Column> required() {
    return List.of(Column.SKU, Column.NAME, Column.PRICE);
  }

  /**
   * Returns one row for each product, complete in itself.
   *
   * @param now the shop's date and time, which shows whether a sale is on
   */
  List<Row> productsIn(List<Row> table, LocalDateTime now, Warnings warnings);

  /**
   * Another shop allows things that this shop does not. So its export is repaired, with warnings.
   * In our own layout, the same things are mistakes.
   */
  default boolean isExport() {
    return true;
  }
}
