package dev.cleanshop.web.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.TestDatabase;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** A hosted PostgreSQL gives its customers no superuser. */
@Once
class SearchIndexIT {

  @ParameterizedTest
  @CsvSource({"'create on database %s', 4", "'connect on database %s', 0"})
  void anOrdinaryUserGetsTheIndexAndAUserWithFewerRightsStillGetsAShop(String right, int indexes) {
    Map<String, String> settings = TestDatabase.fresh();
    String url = settings.get("SPRING_DATASOURCE_URL");
    String name = url.replaceAll(".*/", "");
    JdbcTemplate superuser = TestDatabase.jdbc(settings);
    superuser.batchUpdate(
        "create user " + name + " password 'test'",
        "grant create on schema public to " + name,
        "grant " + right.formatted(name) + " to " + name);

    Flyway.configure()
        .dataSource(url, name, "test")
        .locations("db/migration", "db/postgresql")
        .load()
        .migrate();

    assertThat(
            superuser.queryForList("select 1 from pg_indexes where indexdef like '%gin_trgm_ops%'"))
        .hasSize(indexes);
  }
}
