package dev.cleanshop.infrastructure.search;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Fills the search columns of all rows in one table. This is a repeatable Flyway migration, so it
 * runs once for each {@link SearchText#VERSION}.
 */
public abstract class SearchTextMigration implements JavaMigration {

  private static final int BATCH = 500;

  private final String description;
  private final String select;
  private final String update;

  /** Flyway knows the migration by its description, so that must never change. */
  protected SearchTextMigration(String description, String select, String update) {
    this.description = description;
    this.select = select;
    this.update = update;
  }

  /** The parameters of the update, for one row of the select. */
  protected abstract @Nullable Object[] parametersFor(ResultSet row) throws SQLException;

  @Override
  public void migrate(Context context) {
    var jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
    jdbc.setFetchSize(BATCH);
    var batch = new ArrayList<@Nullable Object[]>();
    jdbc.query(
        select,
        row -> {
          batch.add(parametersFor(row));
          if (batch.size() == BATCH) {
            jdbc.batchUpdate(update, batch);
            batch.clear();
          }
        });
    jdbc.batchUpdate(update, batch);
  }

  /** A migration without a version is repeatable. */
  @Override
  public @Nullable MigrationVersion getVersion() {
    return null;
  }

  @Override
  public Integer getChecksum() {
    return SearchText.VERSION;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public boolean canExecuteInTransaction() {
    return true;
  }
}
