package dev.cleanshop.web.customer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** More rows than fit in one batch, stored as they were before they had search columns. */
class SearchMigrationIT {

  private static final int ROWS = 1_203;

  @Test
  void everyStoredCustomerAndOrderBecomesSearchable() {
    Map<String, String> settings = TestDatabase.fresh();
    try (LocalShop shop = LocalShop.start(settings)) {
      var jdbc = shop.bean(JdbcTemplate.class);
      storeRows(jdbc, shop.newProduct(1));
      jdbc.update("delete from flyway_schema_history where description like 'search text of %'");
      assertThat(shop.admin().get("/api/customers?q=muller").orElseThrow().get("items")).isEmpty();
    }

    try (LocalShop shop = LocalShop.start(settings)) {
      Visitor admin = shop.admin();
      assertThat(admin.get("/api/customers?q=mueller+jana").orElseThrow().get("totalItems").asInt())
          .isEqualTo(ROWS);
      assertThat(
              shop.bean(JdbcTemplate.class)
                  .queryForList("select distinct search_recipient from shop_order", String.class))
          .containsExactly(" lukasz obrien ");
      for (String name : List.of("OBrien+Lukasz", "muller")) {
        assertThat(admin.get("/api/orders?q=" + name).orElseThrow().get("items")).hasSize(20);
      }
    }
  }

  private static void storeRows(JdbcTemplate jdbc, String sku) {
    List<Object[]> rows =
        IntStream.range(0, ROWS)
            .mapToObj(n -> new Object[] {UUID.randomUUID(), n + "@old.example"})
            .toList();
    jdbc.batchUpdate(
        "insert into shop_user (id, email, generation, version) values (?, ?, 0, 0)", rows);
    jdbc.update(
        """
        insert into customer (id, user_id, email, name, version)
        select id, id, email, 'Jana Maria Müller', 0 from shop_user where email like '%@old.example'
        """);
    jdbc.update(
        """
        insert into shop_order (id, number, customer_id, recipient, status, currency, tax_rate, shipping_option,
          shipping, payment_method, street, city, country, placed_at, version)
        select id, row_number() over (), id, 'Łukasz O’Brien', 'PENDING', 'USD', 0, 'STANDARD',
          0, 'INVOICE', '1 Main Street', 'Cork', 'Ireland', now(), 0 from customer
        """);
    jdbc.update(
        """
        insert into order_line (order_id, sku_key, line_number, sku, name, unit_price, quantity)
        select id, sku_key, 0, sku, name, price, 1 from shop_order, product where sku = ?
        """,
        sku);
  }
}
