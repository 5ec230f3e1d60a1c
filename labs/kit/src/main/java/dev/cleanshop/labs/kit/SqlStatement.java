package dev.cleanshop.labs.kit;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A statement that the database of the running shop has run. */
public record SqlStatement(String sql, long runs, long mostRows) {

  /** Asks H2 what it ran during the action. This includes the work of the shop's own jobs. */
  public static List<SqlStatement> during(Runnable action) {
    JdbcClient jdbc = RunningShop.shop().bean(JdbcClient.class);
    jdbc.sql("set query_statistics_max_entries 1000").update();
    jdbc.sql("set query_statistics true").update();
    try {
      action.run();
      return jdbc.sql(
              """
              select sql_statement, execution_count, max_row_count
              from information_schema.query_statistics
              """)
          .query(
              (row, number) -> new SqlStatement(row.getString(1), row.getLong(2), row.getLong(3)))
          .list();
    } finally {
      jdbc.sql("set query_statistics false").update();
    }
  }
}
