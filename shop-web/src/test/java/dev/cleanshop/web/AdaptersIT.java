package dev.cleanshop.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.usecases.AllContracts;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.TestDatabase;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The contracts that the fakes meet, on the real adapters. */
@AlwaysOnH2
class AdaptersIT implements AllContracts {

  private final LocalShop shop = LocalShop.shared();

  @Override
  public <T> T port(Class<T> type) {
    return shop.bean(type);
  }

  @Override
  public long copiesDueBy(ExpireOrder.Input job, Instant time) {
    return shop
        .bean(JdbcClient.class)
        .sql("select task_data from job where task_name = 'expire-order' and execution_time <= ?")
        .param(time.atOffset(ZoneOffset.UTC))
        .query((row, number) -> new String(row.getBytes(1), UTF_8))
        .list()
        .stream()
        .filter(json -> json.contains(job.orderId().toString()))
        .count();
  }

  @Override
  public List<Received> mailsTo(Email address) {
    return MailServer.shared().to(address.value()).stream()
        .map(letter -> new Received(letter.subject(), letter.text().lines().collect(joining("\n"))))
        .toList();
  }

  @Override
  public void payOnThePage(String url) {
    throw new AssertionError("The sandbox has no page. StripePaymentPagesIT pays on a page.");
  }

  @Override
  public Optional<String> currentTag(String name) {
    return Optional.ofNullable(MDC.get(name));
  }

  @Override
  public Duration totalTimeOf(String useCase, String outcome) {
    return Duration.ofMillis(
        Math.round(
            shop.bean(MeterRegistry.class)
                .get("shop.usecase")
                .tags("usecase", useCase, "outcome", outcome)
                .timer()
                .totalTime(TimeUnit.MILLISECONDS)));
  }

  @Test
  void theTestsRunOnTheDatabaseThatTheyClaim() throws SQLException {
    try (Connection connection = shop.bean(DataSource.class).getConnection()) {
      DatabaseMetaData database = connection.getMetaData();
      assertThat(database.getDatabaseProductName() + " " + database.getDatabaseMajorVersion())
          .isEqualTo(TestDatabase.isPostgres() ? "PostgreSQL 17" : "H2 2");
    }
  }

  /** New York repeats the first of these times when its clocks go back, and skips the second. */
  @ParameterizedTest
  @ValueSource(strings = {"2999-11-03T06:30:00Z", "2999-03-10T02:30:00Z"})
  void aJobIsStoredWithItsDueTimeWhateverTheMachinesZone(Instant due) {
    shop.bean(Jobs.class).schedule(new ExpireOrder.Input(UUID.randomUUID()), due);

    assertThat(
            shop.bean(JdbcClient.class)
                .sql("delete from job where execution_time = ?")
                .param(due.atOffset(ZoneOffset.UTC))
                .update())
        .isEqualTo(1);
  }

  @Test
  void anOrderIdBeginsWithTheTime() {
    long before = System.currentTimeMillis();
    UUID id = port(Orders.class).nextId().value();

    assertThat(id.version()).isEqualTo(7);
    assertThat(id.getMostSignificantBits() >>> 16).isBetween(before, System.currentTimeMillis());
  }

  @Test
  void theGatewayRefusesToBeCalledInsideATransaction() {
    assertThatThrownBy(() -> transactions().atomically(() -> gateway().refund(PaymentId.random())))
        .hasMessageContaining("inside a transaction");
  }
}
