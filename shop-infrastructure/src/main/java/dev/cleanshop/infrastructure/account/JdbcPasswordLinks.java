package dev.cleanshop.infrastructure.account;

import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.PasswordLinks;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Uses SQL, because a link is looked up again under a lock, and that must reach the database. */
@Adapter
class JdbcPasswordLinks implements PasswordLinks {

  private final JdbcClient jdbc;

  JdbcPasswordLinks(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Optional<PasswordLink> findByToken(Secret token) {
    return jdbc.sql(
            "select digest, user_id, expires_at, purpose from password_link where digest = ?")
        .param(token.digest())
        .query(
            (row, number) ->
                new PasswordLink(
                    row.getString(1),
                    new UserId(row.getObject(2, UUID.class)),
                    row.getObject(3, OffsetDateTime.class).toInstant(),
                    PasswordLink.Purpose.valueOf(row.getString(4))))
        .optional();
  }

  @Override
  public void add(PasswordLink link) {
    OffsetDateTime expiresAt = link.expiresAt().atOffset(ZoneOffset.UTC);
    jdbc.sql("insert into password_link (digest, user_id, expires_at, purpose) values (?, ?, ?, ?)")
        .params(link.tokenDigest(), link.user().value(), expiresAt, link.purpose().name())
        .update();
  }

  @Override
  public void voidAllOf(UserId user) {
    jdbc.sql("delete from password_link where user_id = ?").param(user.value()).update();
  }

  @Override
  public void forgetExpired(Instant now) {
    jdbc.sql("delete from password_link where expires_at < ?")
        .param(now.atOffset(ZoneOffset.UTC))
        .update();
  }
}
