package dev.cleanshop.web.order;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Visitor.item;
import static dev.cleanshop.web.rig.Visitor.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

@AlwaysOnH2
class OrdersIT {

  private final LocalShop shop = LocalShop.shared();
  private final Visitor buyer = shop.newBuyer();
  private final String sku = shop.newProduct(10);
  private final String other = shop.newProduct(10);
  private final String order = pathOf(buyer.order(item(sku, 1)).orElseThrow());

  @Test
  void anOrderIsForItsOwnerAndAdmins() {
    assertThat(shop.admin().get(order)).succeeded();
    assertThat(shop.newBuyer().get(order)).failedWith("access.not_yours");
    assertThat(buyer.get("/api/orders/" + UUID.randomUUID())).failedWith("order.not_found");
    assertThat(buyer.get("/api/orders/1-1-1-1-1")).failedWith("input.malformed at id");
  }

  @Test
  void linesComeAndGoWithTheirStock() {
    assertThat(buyer.post(order + "/items", item(other, 11)))
        .failedWith("stock.insufficient at quantity");
    assertThat(buyer.post(order + "/items", item("TEAPOT", 1)))
        .failedWith("product.unavailable at sku");
    assertThat(buyer.post(order + "/items", item(other, 3)).orElseThrow().get("total"))
        .hasToString("40.00");
    assertThat(buyer.delete(order + "/items/" + sku).orElseThrow().get("total"))
        .hasToString("30.00");
    assertThat(buyer.delete(order + "/items/" + sku)).failedWith("order.item_not_found");
    assertThat(buyer.delete(order + "/items/" + other)).failedWith("order.last_item");
    assertThat(List.of(shop.stockOf(sku), shop.stockOf(other))).containsExactly(10L, 7L);
  }

  @Test
  void racingEditsKeepTheOrderWhole() {
    assertThat(Race.tally(Race.of(6, n -> buyer.post(order + "/items", item(other, 1)))))
        .isEqualTo(Map.of("OK", 1L, "order.duplicate_item", 5L));
    assertThat(
            Race.tally(Race.of(2, n -> buyer.delete(order + "/items/" + (n == 0 ? sku : other)))))
        .isEqualTo(Map.of("OK", 1L, "order.last_item", 1L));
    assertThat(shop.stockOf(sku) + shop.stockOf(other)).isEqualTo(19);
  }

  @Test
  void aCursorKeepsItsPlaceWhileNewOrdersArrive() {
    String second = pathOf(buyer.order(item(sku, 1)).orElseThrow());
    JsonNode newest = buyer.get("/api/orders?size=1").orElseThrow();
    buyer.order(item(sku, 1)).orElseThrow();
    JsonNode rest =
        buyer
            .get("/api/orders?status=PENDING&cursor=" + newest.get("nextCursor").asString())
            .orElseThrow();

    assertThat(newest.get("items").valueStream().map(Visitor::pathOf)).containsExactly(second);
    assertThat(rest.get("items").valueStream().map(Visitor::pathOf)).containsExactly(order);
    assertThat(rest.has("nextCursor")).isFalse();
  }

  @Test
  void everyBadFilterIsReported() {
    assertThat(buyer.get("/api/orders?status=LOST&from=today&size=0&cursor=x"))
        .failedWith(
            "input.malformed at status",
            "input.malformed at from",
            "input.out_of_range at size",
            "input.malformed at cursor");
    assertThat(
            buyer
                .get(
                    "/api/orders?from=0001-01-01T00:00:00Z&to=9999-12-31T00:00:00Z&cursor=99999999999999-1")
                .map(page -> page.get("items").size()))
        .succeededWith(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update product set stock = -1 where sku = :sku",
        "update product set price = -1 where sku = :sku",
        "delete from product where sku = :sku",
        "update order_line set quantity = 0 where sku = :sku",
        "insert into order_line select * from order_line where sku = :sku",
        "update shop_order set status = 'SHIPPED' where id in (select order_id from order_line where sku = :sku)"
      })
  void theSchemaRefusesWhatTheAggregatesRefuse(String sql) {
    assertThatThrownBy(() -> shop.bean(JdbcClient.class).sql(sql).param("sku", sku).update())
        .isInstanceOf(DataIntegrityViolationException.class);
  }
}
