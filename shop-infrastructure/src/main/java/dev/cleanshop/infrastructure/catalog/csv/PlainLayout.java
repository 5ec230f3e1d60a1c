package dev.cleanshop.infrastructure.catalog.csv;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * Our own export, a sheet that somebody typed, or the Northwind sample data: a row is a product.
 */
record PlainLayout() implements Layout {

  @Override
  public Map<Column, List<String>> titles() {
    return Map.ofEntries(
        Map.entry(Column.SKU, List.of("sku", "productID")),
        Map.entry(Column.NAME, List.of("name", "productName")),
        Map.entry(Column.DESCRIPTION, List.of("description")),
        Map.entry(Column.CATEGORY, List.of("category")),
        Map.entry(Column.PRICE, List.of("price", "unitPrice")),
        Map.entry(Column.STOCK, List.of("stock", "unitsInStock")),
        Map.entry(Column.ACTIVE, List.of("active")),
        Map.entry(Column.DISCONTINUED, List.of("discontinued")),
        Map.entry(Column.REGULAR_PRICE, List.of("regularPrice")),
        Map.entry(Column.IMAGE, List.of("imageUrl")));
  }

  @Override
  public List<Row> productsIn(List<Row> table, LocalDateTime now, Warnings warnings) {
    return table;
  }

  @Override
  public boolean isExport() {
    return false;
  }
}
