package dev.cleanshop.infrastructure.catalog;

import dev.cleanshop.infrastructure.search.SearchTextMigration;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fills the {@link SearchColumns} of all stored products. */
@Component
class ProductSearchMigration extends SearchTextMigration {

  ProductSearchMigration() {
    super(
        "search text",
        "select sku_key, sku, name, description, category from product",
        "update product set name_key = ?, category_key = ?, search_name = ?, search_text = ? where sku_key = ?");
  }

  @Override
  protected @Nullable Object[] parametersFor(ResultSet row) throws SQLException {
    var columns =
        SearchColumns.of(row.getString(2), row.getString(3), row.getString(4), row.getString(5));
    return new @Nullable Object[] {
      columns.nameKey(),
      columns.categoryKey(),
      columns.searchName(),
      columns.searchText(),
      row.getString(1)
    };
  }
}
