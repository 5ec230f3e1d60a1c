package dev.cleanshop.infrastructure.account;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.SignIn;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.SignIns;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stores sign-ins with SQL. They are looked up again under a lock, and JPA would answer that from
 * its cache. Deleting a sign-in also deletes its tokens.
 */
@Adapter
class JdbcSignIns implements SignIns {

  private final JdbcClient jdbc;

  JdbcSignIns(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Optional<SignIn> findByToken(Secret token) {
    return jdbc.sql(
            """
            select id, user_id, kind, token_digest, expires_at
            from sign_in_token join sign_in on id = sign_in_id where digest = ?
            """)
        .param(token.digest())
        .query(
            (row, number) ->
                new SignIn(
                    row.getObject(1, UUID.class),
                    new UserId(row.getObject(2, UUID.class)),
                    SignIn.Kind.valueOf(row.getString(3)),
                    row.getString(4),
                    row.getObject(5, OffsetDateTime.class).toInstant()))
        .optional();
  }

  @Override
  public void add(SignIn signIn) {
    OffsetDateTime expiry = signIn.expiresAt().atOffset(ZoneOffset.UTC);
    jdbc.sql(
            "insert into sign_in (id, user_id, kind, token_digest, expires_at) values (?, ?, ?, ?, ?)")
        .params(
            signIn.id(), signIn.user().value(), signIn.kind().name(), signIn.tokenDigest(), expiry)
        .update();
    rememberToken(signIn);
  }

  @Override
  public void saveRotated(SignIn signIn) {
    jdbc.sql("update sign_in set token_digest = ? where id = ?")
        .params(signIn.tokenDigest(), signIn.id())
        .update();
    rememberToken(signIn);
  }

  @Override
  public void end(SignIn signIn) {
    jdbc.sql("delete from sign_in where id = ?").param(signIn.id()).update();
  }

  @Override
  public void endAllOf(UserId user) {
    jdbc.sql("delete from sign_in where user_id = ?").param(user.value()).update();
  }

  @Override
  public void forgetExpired(Instant now) {
    jdbc.sql("delete from sign_in where expires_at < ?")
        .param(now.atOffset(ZoneOffset.UTC))
        .update();
  }

  private void rememberToken(SignIn signIn) {
    jdbc.sql("insert into sign_in_token (digest, sign_in_id) values (?, ?)")
        .params(signIn.tokenDigest(), signIn.id())
        .update();
  }
}
