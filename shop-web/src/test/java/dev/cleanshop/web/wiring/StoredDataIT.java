package dev.cleanshop.web.wiring;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A database as schema version 5 left it, opened by today's shop. Its fixture is never edited. */
@AlwaysOnH2
class StoredDataIT {

  private static final Path MIGRATIONS = Path.of("../shop-infrastructure/src/main/resources/db");
  private static final String H2_OPTIONS =
      ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;MAX_COMPACT_TIME=0";
  private static final String ORDER = "/api/orders/00000000-0000-0000-0000-00000000000";

  private static final List<String> ZONES = List.of("Asia/Kolkata", "America/St_Johns", "UTC");
  private static final Instant DUE = Instant.now().plusSeconds(1800).truncatedTo(ChronoUnit.MILLIS);

  private static LocalShop shop;

  @BeforeAll
  static void migrateAndStart() {
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.shared().settings());
    DataSource old =
        TestDatabase.isPostgres()
            ? TestDatabase.jdbc(settings).getDataSource()
            : new DriverManagerDataSource(
                "jdbc:h2:file:" + Path.of(settings.get("SHOP_DATA_DIR"), "shop") + H2_OPTIONS,
                "shop",
                "");
    Flyway.configure().dataSource(old).target("5").load().migrate();
    new ResourceDatabasePopulator(
            false, false, "UTF-8", new ClassPathResource("stored/version-5.sql"))
        .execute(old);
    storeAnOrderInYen(old);
    ZONES.forEach(zone -> storeAJobAsVersion5Did(old, zone));
    shop = LocalShop.start(settings, RepositoriesAtStart.class);
  }

  private static void storeAnOrderInYen(DataSource old) {
    new JdbcTemplate(old)
        .batchUpdate(
            "insert into shop_user (id, email, generation, version) values ('00000000-0000-0000-0000-0000000000a9', 'yen@example.com', 0, 0)",
            "insert into customer (id, user_id, email, name, version) values ('00000000-0000-0000-0000-0000000000c9', '00000000-0000-0000-0000-0000000000a9', 'yen@example.com', 'Yen', 0)",
            """
      insert into shop_order (id, number, customer_id, status, currency, tax_rate, shipping_option, shipping,
        payment_method, street, city, country, placed_at, version)
      values ('00000000-0000-0000-0000-000000000009', 9, '00000000-0000-0000-0000-0000000000c9', 'PENDING',
        'JPY', 0.08, 'EXPRESS', 9.99, 'INVOICE', '1 Chome', 'Tokyo', 'Japan', '2026-03-02 09:00:00+00', 0)
      """,
            "insert into order_line values ('00000000-0000-0000-0000-000000000009', 'THÉ-1', 0, 'Thé-1', 'Thé', 4.55, 1)");
  }

  private static void storeAJobAsVersion5Did(DataSource old, String machineZone) {
    new JdbcTemplate(old)
        .execute(
            (ConnectionCallback<Boolean>)
                connection -> {
                  connection.createStatement().execute("set time zone '" + machineZone + "'");
                  PreparedStatement insert =
                      connection.prepareStatement(
                          "insert into job (task_name, task_instance, execution_time, picked, version, priority) values ('expire-order', ?, ?, false, 1, 50)");
                  insert.setString(1, machineZone);
                  new DefaultJdbcCustomization(true).setInstant(insert, 2, DUE);
                  return insert.execute();
                });
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static Visitor buyer() {
    return shop.logIn("stored@example.com", Shop.PASSWORD).orElseThrow();
  }

  @Test
  void everyRepositoryExistsBeforeAStoredJobCanUseIt() {
    assertThat(shop.bean(RepositoriesAtStart.class).created)
        .containsKey("orderRepository")
        .doesNotContainValue(false);
  }

  @Test
  void noReleasedMigrationHasBeenEdited() throws IOException {
    List<String> released =
        new ClassPathResource("stored/migrations.txt").getContentAsString(UTF_8).lines().toList();

    assertThat(released)
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] digestAndName = line.split(" +");
              assertThat(
                      new Secret(Files.readString(MIGRATIONS.resolve(digestAndName[1]))).digest())
                  .as(line)
                  .isEqualTo(digestAndName[0]);
            });
  }

  @Test
  void whatWasStoredReadsAsItDid() throws IOException {
    JsonNode expected =
        new JsonMapper().readTree(new ClassPathResource("stored/version-5.json").getInputStream());
    Visitor buyer = buyer();

    assertThat(expected.properties())
        .isNotEmpty()
        .allSatisfy(
            route -> {
              JsonNode answer =
                  new JsonMapper().readTree(buyer.get(route.getKey()).orElseThrow().toString());
              route
                  .getValue()
                  .properties()
                  .forEach(
                      field ->
                          assertThat(answer.get(field.getKey()))
                              .as("%s of %s", field.getKey(), route.getKey())
                              .isEqualTo(field.getValue()));
            });
  }

  @Test
  void aStoredAccountStartsUnconfirmed() {
    assertThat(buyer().get("/api/me").orElseThrow().get("emailVerified").asBoolean()).isFalse();
  }

  @Test
  void anOrderWithFractionsOfAYenKeepsItsTotal() {
    JsonNode order =
        shop.admin()
            .post(ORDER + "9/confirm", Map.of("expectedTotal", new BigDecimal("14.90")))
            .orElseThrow();

    assertThat(order.get("tax").asDouble()).isEqualTo(0.36);
    assertThat(order.get("total").asDouble()).isEqualTo(14.90);
  }

  @Test
  void aStoredProductIsFoundByTheNewRulesOfSearch() {
    JsonNode found =
        shop.anonymous().get("/api/products?q=th%C3%A9-1+verts&sort=relevance").orElseThrow();

    assertThat(found.get("items").findValuesAsString("sku")).containsExactly("Thé-1");
  }

  @Test
  void storedCustomersAndOrdersAreFoundByName() {
    assertThat(shop.admin().get("/api/customers?q=la+ca").orElseThrow().findValuesAsString("email"))
        .containsExactly("stored@example.com");
    assertThat(shop.admin().get("/api/orders?q=yen").orElseThrow().findValuesAsString("number"))
        .containsExactly("CS-9");
  }

  @Test
  void storedTokensKeysAndLockoutsStillCount() {
    Result<JsonNode> repeated =
        buyer()
            .withHeader("Idempotency-Key", "stored key")
            .order(Visitor.terms("INVOICE"), List.of(Visitor.item("Thé-1", 1)));

    assertThat(repeated.map(Visitor::pathOf)).succeededWith(ORDER + "2");
    assertThat(
            shop.anonymous()
                .post("/api/auth/refresh", Map.of("refreshToken", "stored refresh token")))
        .succeeded();
    assertThat(shop.tokens("locked@example.com", Shop.PASSWORD))
        .failedWith("account.bad_credentials");
    assertThat(shop.resetPassword("stored link token", Shop.PASSWORD)).succeeded();
    assertThat(shop.tokens("locked@example.com", Shop.PASSWORD)).succeeded();
  }

  @Test
  void storedJobsRunAndMoneyAndNumbersCarryOn() {
    assertThat(MailServer.shared().first("stored@example.com", "Order CS-100001 is shipped").text())
        .contains("TRACK-1");
    assertThat(
            shop.admin()
                .get("/api/sandbox/payments")
                .orElseThrow()
                .at("/items/0/amount")
                .asDouble())
        .isEqualTo(20.70);
    assertThat(
            shop.newBuyer()
                .order(Visitor.item(shop.newProduct(1), 1))
                .map(order -> order.get("number").asString()))
        .succeededWith("CS-100003");
  }

  @Test
  void aJobThatWasStoredInAnyTimeZoneKeepsItsDueTime() {
    assertThat(ZONES)
        .allSatisfy(
            zone ->
                assertThat(
                        shop.bean(JdbcClient.class)
                            .sql("select execution_time from job where task_instance = ?")
                            .param(zone)
                            .query(OffsetDateTime.class)
                            .single()
                            .toInstant())
                    .isEqualTo(DUE));
  }

  @Test
  void aStoredOrderGoesToItsCustomerAndHasItsTotalForTheOverview() {
    JsonNode order = buyer().get(ORDER + "1").orElseThrow();

    assertThat(order.get("recipient").asString()).isEqualTo("Ça & Là");
    assertThat(
            shop.bean(JdbcClient.class)
                .sql("select total from shop_order where number = 100001")
                .query(BigDecimal.class)
                .single())
        .isEqualByComparingTo(order.get("total").asString());
  }
}
