package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.SqlStatement;
import dev.cleanshop.labs.kit.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.SimpleJdbcInsert;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class StorageChecks {
  private static final String MIGRATIONS = "shop-infrastructure/src/main/resources/db";

  @Check(step = 5, rule = "A coupon is in the database, so it outlives a restart.")
  void storesCoupons() {
    assertThat(tablesWith(Campaign.of(25, 1)))
        .withFailMessage("No table holds the coupon's code.")
        .isNotEmpty();
  }

  @Check(
      step = 5,
      rule = "A migration that has been released never changes, for databases have already run it.",
      guard = true)
  void leavesOldMigrationsAlone() throws IOException {
    try (Stream<Path> released = Files.walk(Places.project().resolve(MIGRATIONS))) {
      for (Path migration : released.filter(Files::isRegularFile).toList()) {
        Path yours = Places.workspace().resolve(Places.project().relativize(migration));
        assertThat(yours)
            .withFailMessage("%s was changed or removed.", migration.getFileName())
            .hasSameTextualContentAs(migration);
      }
    }
  }

  @Check(step = 5, rule = "A code is a parameter of the SQL, and is never joined into it.")
  void bindsTheCode() {
    String code = Campaign.newCode();

    assertThat(statementsInTheLifeOf(code))
        .as("The statements that contain the code")
        .filteredOn(sql -> sql.toUpperCase(Locale.ROOT).contains(code))
        .isEmpty();
  }

  @Check(
      step = 5,
      rule =
          "Which orders use a coupon is a business rule, so the SQL gets a status only as a parameter.")
  @Look("The adapter that sends this statement.")
  void namesNoStatusInSql() {
    assertThat(statementsInTheLifeOf(Campaign.newCode()))
        .as("The statements that decide about a status")
        .filteredOn(
            sql ->
                sql.contains("cancelled_at is")
                    || Stream.of(OrderStatus.values())
                        .anyMatch(status -> sql.contains("'" + status + "'")))
        .isEmpty();
  }

  @Look(
      "Your migration. A new column needs a default if it is `not null`, or if its field cannot be null.")
  @Check(
      step = 5,
      rule =
          "Your migration has a version from 1000, and works on a database that already has orders.")
  void migratesADatabaseWithOrders() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    JdbcClient running = campaign.shop().bean(JdbcClient.class);
    UUID id = Campaign.idOf(order).value();
    Map<String, Object> row =
        running.sql("select * from shop_order where id = ?").param(id).query().singleRow();

    // The running shop gets the order as the migration leaves it.
    migrated(row)
        .forEach(
            (column, value) -> {
              if (Objects.deepEquals(value, row.get(column))) return;
              running
                  .sql("update shop_order set " + column + " = ? where id = ?")
                  .param(value)
                  .param(id)
                  .update();
            });

    campaign.buyer().get(order).expect(200).expect("/total", "229.99");
    campaign.applyTo(order).expect(200).expect("/total", "174.99");
  }

  /** Stores the order in a database of the last release, and runs the new migrations there. */
  private static Map<String, Object> migrated(Map<String, Object> row) {
    String url = "jdbc:h2:mem:" + UUID.randomUUID() + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
    var database = new DriverManagerDataSource(url + ";DB_CLOSE_DELAY=-1");
    JdbcClient jdbc = JdbcClient.create(database);
    FluentConfiguration flyway =
        Flyway.configure().dataSource(database).locations("db/migration", "db/h2");
    try {
      flyway.target("999?").load().migrate();
      // The order's customer is not copied.
      jdbc.sql("set referential_integrity false").update();
      new SimpleJdbcInsert(database).withTableName("shop_order").execute(row);

      assertThat(flyway.target("latest").load().migrate().migrationsExecuted)
          .withFailMessage("There is no migration with a version from 1000.")
          .isPositive();
      List<Map<String, Object>> orders = jdbc.sql("select * from shop_order").query().listOfRows();
      assertThat(orders).as("The orders after your migration").hasSize(1);
      return orders.get(0);
    } finally {
      new JdbcTemplate(database).execute("shutdown");
    }
  }

  @Look("Each `catch` in your adapter and your use cases.")
  @Check(
      step = 5,
      rule = "A broken database does not mean that a code is taken, unknown or used up.")
  void doesNotHideAnError() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    Visitor admin = campaign.shop().admin();
    var another = Map.of("code", Campaign.newCode(), "percentOff", 25, "maxUses", 1);
    JdbcClient jdbc = campaign.shop().bean(JdbcClient.class);
    List<String> tables = tablesWith(campaign);
    // If there is a cache, this fills it.
    campaign.coupon();

    tables.forEach(
        table -> jdbc.sql("alter table " + table + " rename to missing_" + table).update());
    try {
      assertServerError(() -> admin.post("/api/coupons", another));
      assertServerError(() -> admin.get("/api/coupons/" + campaign.code()));
      assertServerError(() -> campaign.applyTo(order));
    } finally {
      tables.forEach(
          table -> jdbc.sql("alter table missing_" + table + " rename to " + table).update());
    }
  }

  @Look("Each `catch` around a write, and each transaction that you start yourself.")
  @Check(step = 5, rule = "A write that the database rejects gives 500, and uses no coupon.")
  void doesNotHideAFailedWrite() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    var another = Map.of("code", Campaign.newCode(), "percentOff", 25, "maxUses", 1);

    whileRejecting(
        tablesWith(campaign),
        "false",
        () -> assertServerError(() -> campaign.shop().admin().post("/api/coupons", another)));
    whileRejecting(
        List.of("shop_order"),
        "id <> '" + Campaign.idOf(order).value() + "'",
        () -> assertServerError(() -> campaign.applyTo(order)));

    campaign.coupon().expect("/usesLeft", "1");
    campaign.applyTo(order).expect(200);
  }

  /** During the action, the tables accept only rows that meet the condition. */
  private static void whileRejecting(List<String> tables, String condition, Runnable action) {
    JdbcClient jdbc = RunningShop.shop().bean(JdbcClient.class);
    String add = "alter table %1$s add constraint broken_%1$s check (%2$s) nocheck";
    String drop = "alter table %1$s drop constraint broken_%1$s";
    tables.forEach(table -> jdbc.sql(add.formatted(table, condition)).update());
    try {
      action.run();
    } finally {
      tables.forEach(table -> jdbc.sql(drop.formatted(table)).update());
    }
  }

  /** A {@link Visitor} throws if the shop answers 500. */
  private static void assertServerError(Supplier<Answer> request) {
    Answer answer;
    try {
      answer = request.get();
    } catch (AssertionError serverError) {
      return;
    }
    answer.expect(500);
  }

  private static List<String> tablesWith(Campaign campaign) {
    JdbcClient jdbc = campaign.shop().bean(JdbcClient.class);
    return jdbc
        .sql("select table_name from information_schema.tables where table_schema = 'public'")
        .query(String.class)
        .list()
        .stream()
        .filter(
            table ->
                jdbc.sql("select * from \"" + table + "\"")
                    .query()
                    .listOfRows()
                    .toString()
                    .toUpperCase(Locale.ROOT)
                    .contains(campaign.code()))
        .toList();
  }

  /** The SQL that H2 runs while a coupon is issued, shown, used and given back. */
  private static List<String> statementsInTheLifeOf(String code) {
    Runnable life =
        () -> {
          Campaign campaign = Campaign.of(code, 25, 1);
          campaign.cancel(campaign.newOrderWithCoupon());
          campaign.awaitUsesLeft(1);
        };
    return SqlStatement.during(life).stream().map(SqlStatement::sql).toList();
  }
}
