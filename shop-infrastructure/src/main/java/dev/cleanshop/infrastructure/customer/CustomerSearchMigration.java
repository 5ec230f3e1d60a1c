package dev.cleanshop.infrastructure.customer;

import dev.cleanshop.infrastructure.search.SearchText;
import dev.cleanshop.infrastructure.search.SearchTextMigration;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fills the search columns of all stored customers. */
@Component
class CustomerSearchMigration extends SearchTextMigration {

  CustomerSearchMigration() {
    super(
        "search text of customers",
        "select id, name, email from customer",
        "update customer set search_name = ?, search_text = ? where id = ?");
  }

  @Override
  protected @Nullable Object[] parametersFor(ResultSet row) throws SQLException {
    String name = row.getString("name");
    return new Object[] {
      SearchText.words(name),
      CustomerEntity.searchTextOf(name, row.getString("email")),
      row.getObject("id")
    };
  }
}
