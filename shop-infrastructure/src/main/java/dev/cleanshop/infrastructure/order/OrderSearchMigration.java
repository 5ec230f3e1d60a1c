package dev.cleanshop.infrastructure.order;

import dev.cleanshop.infrastructure.search.SearchText;
import dev.cleanshop.infrastructure.search.SearchTextMigration;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fills the search column of all stored orders. */
@Component
class OrderSearchMigration extends SearchTextMigration {

  OrderSearchMigration() {
    super(
        "search text of orders",
        "select id, recipient from shop_order",
        "update shop_order set search_recipient = ? where id = ?");
  }

  @Override
  protected @Nullable Object[] parametersFor(ResultSet row) throws SQLException {
    return new Object[] {SearchText.words(row.getString("recipient")), row.getObject("id")};
  }
}
