package dev.cleanshop.web.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** CI does not run the benchmark, so this test notices when a migration breaks its SQL. */
@Once
@Tag("maintainers")
class BenchmarkSqlIT {

  @Test
  void theBenchmarksScriptsFitTheSchema() throws IOException {
    Map<String, String> settings = TestDatabase.fresh();
    // Starting the shop migrates the database.
    LocalShop.start(settings).close();
    DataSource database = TestDatabase.jdbc(settings).getDataSource();

    for (String file :
        List.of("ids.sql", "audit.sql", "history.sql", "people.sql", "copy-orders.sql")) {
      assertRuns(file, plainSql(file), database);
    }
    // The variables are null here, so the inserts would fail. With "explain", PostgreSQL checks
    // the names of the tables and columns, but does not run the statement.
    String plans = plainSql("order.sql").replaceAll("(?m)^(?=select|update|insert)", "explain ");
    assertRuns("order.sql", plans, database);
  }

  /** Removes the commands of psql and pgbench from a script, and replaces each variable by null. */
  private static String plainSql(String file) throws IOException {
    return Files.readString(Path.of("../bench/shop", file))
        .replaceAll("\\\\set .*", "")
        .replace("\\gset", ";")
        .replaceAll("(?<!:):[a-z]+", "null");
  }

  private static void assertRuns(String file, String sql, DataSource database) {
    var script = new ResourceDatabasePopulator(new ByteArrayResource(sql.getBytes(UTF_8), file));
    assertThatNoException().as(file).isThrownBy(() -> script.execute(database));
  }
}
