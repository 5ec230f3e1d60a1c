package dev.cleanshop.web.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import tools.jackson.databind.JsonNode;

/** An earlier release kept the deadline of a pending order only in the order's job. */
@AlwaysOnH2
class DeadlinesMigrationIT {

  @Test
  void aPendingOrderGetsTheTimeOfItsJob() {
    LocalShop shop = LocalShop.shared();
    Visitor buyer = shop.newBuyer();
    JsonNode order = buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    shop.bean(JdbcClient.class)
        .sql("update shop_order set pay_by = null where id = ?")
        .param(UUID.fromString(order.get("id").asString()))
        .update();
    assertThat(buyer.get(Visitor.pathOf(order)).orElseThrow().has("payBy")).isFalse();

    String folder = TestDatabase.isPostgres() ? "db/postgresql" : "db/h2";
    new ResourceDatabasePopulator(
            new ClassPathResource(folder + "/V19__deadlines_of_pending_orders.sql"))
        .execute(shop.bean(DataSource.class));

    assertThat(buyer.get(Visitor.pathOf(order)).orElseThrow().get("payBy"))
        .isNotNull()
        .isEqualTo(order.get("payBy"));
  }
}
