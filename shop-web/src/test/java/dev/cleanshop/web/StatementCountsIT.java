package dev.cleanshop.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.client.Answers;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.sql.DataSource;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.JsonNode;

/** How often a request goes to the database. A batch is one trip. */
@Once
class StatementCountsIT {

  private static final Map<String, List<String>> BY_REQUEST = new ConcurrentHashMap<>();

  static class Counting {
    @Bean
    static BeanPostProcessor counting() {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          return bean instanceof DataSource database
              ? ProxyDataSourceBuilder.create(database)
                  .afterQuery((run, queries) -> note(queries.get(0).getQuery()))
                  .build()
              : bean;
        }
      };
    }

    /** A token's generation is asked for every two seconds, and not for every request. */
    private static void note(String sql) {
      if (MDC.get("correlationId") != null && !sql.startsWith("select generation")) {
        BY_REQUEST
            .computeIfAbsent(MDC.get("correlationId"), id -> new CopyOnWriteArrayList<>())
            .add(sql);
      }
    }
  }

  private static LocalShop shop;

  @BeforeAll
  static void start() {
    shop = LocalShop.start(TestDatabase.fresh(), Counting.class);
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static List<String> allStatementsOf(Result<JsonNode> answer) {
    answer.orElseThrow();
    return BY_REQUEST.get(Answers.correlationId(answer).orElseThrow());
  }

  /** Without the statement that only one order in twenty sends. */
  private static List<String> statementsOf(Result<JsonNode> answer) {
    return allStatementsOf(answer).stream().filter(sql -> !sql.contains("nextval")).toList();
  }

  @Test
  void twentyOrdersAskForNumbersOnceAndGetConsecutiveOnes() {
    Visitor buyer = shop.newBuyer();
    Map<String, Object> item = Visitor.item(shop.newProduct(20), 1);

    List<Result<JsonNode>> orders = Stream.generate(() -> buyer.order(item)).limit(20).toList();

    assertThat(orders.stream().flatMap(order -> allStatementsOf(order).stream()))
        .filteredOn(sql -> sql.contains("nextval"))
        .hasSize(1);
    List<Long> numbers =
        orders.stream()
            .map(order -> order.orElseThrow().get("number").asString())
            .map(number -> Long.valueOf(number.replace("CS-", "")))
            .toList();
    assertThat(numbers).isSorted().doesNotHaveDuplicates().endsWith(numbers.get(0) + 19);
  }

  @Test
  void aNewStatusDoesNotWriteTheLinesAgain() {
    Visitor buyer = shop.newBuyer();
    String order = Visitor.pathOf(buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow());

    List<String> statements = statementsOf(buyer.post(order + "/cancel"));

    assertThat(statements)
        .anyMatch(sql -> sql.startsWith("update shop_order"))
        .noneMatch(sql -> sql.matches("(insert into|delete from|update) order_line.*"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void noCountGrowsWithTheLinesOrThePage(int size) {
    Visitor buyer = shop.newBuyer();
    List<Map<String, Object>> items =
        Stream.generate(() -> Visitor.item(shop.newProduct(99), 1)).limit(size).toList();
    for (Map<String, Object> item : items) {
      buyer.put("/api/cart/items/" + item.get("sku"), Map.of("quantity", 1)).orElseThrow();
      buyer.order(item).orElseThrow();
      shop.admin()
          .post("/api/customers", Map.of("name", "Customer", "email", Shop.newEmail()))
          .orElseThrow();
    }
    Result<JsonNode> placed = buyer.withHeader("Idempotency-Key", "key").order(items.toArray());

    // Key, prices, stock, the customer's name, job, order, lines.
    assertThat(statementsOf(placed)).hasSize(7);
    var named = new HashMap<>(Visitor.terms("INVOICE"));
    named.put("recipient", "Kim");
    assertThat(statementsOf(buyer.withHeader("Idempotency-Key", "named").order(named, items)))
        .hasSize(6);
    assertThat(statementsOf(buyer.get(Visitor.pathOf(placed.orElseThrow())))).hasSize(1);
    assertThat(statementsOf(buyer.get("/api/orders?size=" + size))).hasSize(2);
    assertThat(statementsOf(buyer.get("/api/cart"))).hasSize(2);
    assertThat(statementsOf(buyer.post("/api/quotes", Map.of("items", items)))).hasSize(1);
    assertThat(statementsOf(buyer.get("/api/products/MOUSE/price"))).hasSize(1);
    // The first list after a change to the catalogue also counts its products.
    assertThat(statementsOf(buyer.get("/api/products?size=" + size))).hasSize(3);
    assertThat(statementsOf(buyer.get("/api/products?size=" + size))).hasSize(2);
    assertThat(statementsOf(shop.admin().get("/api/customers?size=" + size))).hasSize(2);
    assertThat(statementsOf(shop.admin().get("/api/users?size=" + size))).hasSize(3);
  }
}
