package dev.cleanshop.infrastructure.account;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.Tallies;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Uses SQL, because JPA has no insert that does nothing when the row exists. An empty tally needs a
 * row too, because only a row can be locked.
 */
@Adapter
class JdbcTallies implements Tallies {

  private final JdbcClient jdbc;

  JdbcTallies(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Tally lock(Tally.Of what, Email address) {
    write(
        "insert into tally (hits, expires_at, kind, email) values (?, ?, ?, ?) on conflict do nothing",
        Tally.empty(what, address));
    return jdbc.sql("select hits, expires_at from tally where kind = ? and email = ? for update")
        .params(what.name(), address.value())
        .query(
            (row, number) -> {
              Instant until = row.getObject(2, OffsetDateTime.class).toInstant();
              return new Tally(what, address, row.getInt(1), until);
            })
        .optional()
        // An expired row was forgotten between the two statements.
        .orElseGet(() -> lock(what, address));
  }

  @Override
  public void save(Tally tally) {
    write("update tally set hits = ?, expires_at = ? where kind = ? and email = ?", tally);
  }

  @Override
  public void forgetExpired(Instant now) {
    jdbc.sql("delete from tally where expires_at < ?").param(now.atOffset(ZoneOffset.UTC)).update();
  }

  private void write(String sql, Tally tally) {
    OffsetDateTime until = tally.until().atOffset(ZoneOffset.UTC);
    jdbc.sql(sql)
        .params(tally.count(), until, tally.what().name(), tally.address().value())
        .update();
  }
}
