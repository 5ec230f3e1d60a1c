package dev.cleanshop.infrastructure.order;

import dev.cleanshop.core.order.OrderNumber;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Takes twenty numbers at a time from the database's sequence, so that most orders need one SQL
 * statement less. Hibernate does the same for generated ids. After a restart, the unused numbers
 * are skipped.
 */
@Component
class OrderNumbers {

  private static final String NEXT_TWENTY =
      "select nextval('order_number') from generate_series(1, 20)";

  private final Queue<Long> unused = new PriorityBlockingQueue<>();
  private final JdbcClient jdbc;

  OrderNumbers(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Two threads may both fetch numbers. That does no harm, and neither waits for the other. */
  OrderNumber next() {
    Long lowest = unused.poll();
    while (lowest == null) {
      unused.addAll(jdbc.sql(NEXT_TWENTY).query(Long.class).list());
      lowest = unused.poll();
    }
    return new OrderNumber(lowest);
  }
}
