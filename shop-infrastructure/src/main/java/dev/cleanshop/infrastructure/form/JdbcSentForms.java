package dev.cleanshop.infrastructure.form;

import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.form.SentForms;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Stores the sent forms with plain SQL. The primary key decides which request is the first. */
@Adapter
class JdbcSentForms implements SentForms {

  private final JdbcClient jdbc;

  JdbcSentForms(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public boolean claim(SentForm form, Instant now, Instant expiresAt) {
    jdbc.sql("delete from sent_form where browser = ? and (contents <> ? or expires_at <= ?)")
        .params(form.browser(), form.contents(), now.atOffset(ZoneOffset.UTC))
        .update();
    int inserted =
        jdbc.sql(
                "insert into sent_form (browser, contents, expires_at) values (?, ?, ?) on conflict do nothing")
            .params(form.browser(), form.contents(), expiresAt.atOffset(ZoneOffset.UTC))
            .update();
    return inserted == 1;
  }

  @Override
  public Optional<String> answerTo(SentForm form) {
    return jdbc.sql(
            "select answer from sent_form where browser = ? and contents = ? and answer is not null")
        .params(form.browser(), form.contents())
        .query(String.class)
        .optional();
  }

  @Override
  public void saveAnswer(SentForm form, String answer, Instant expiresAt) {
    jdbc.sql("update sent_form set answer = ?, expires_at = ? where browser = ? and contents = ?")
        .params(answer, expiresAt.atOffset(ZoneOffset.UTC), form.browser(), form.contents())
        .update();
  }

  @Override
  public void forget(SentForm form) {
    jdbc.sql("delete from sent_form where browser = ? and contents = ?")
        .params(form.browser(), form.contents())
        .update();
  }

  @Override
  public void forgetExpired(Instant now) {
    jdbc.sql("delete from sent_form where expires_at <= ?")
        .param(now.atOffset(ZoneOffset.UTC))
        .update();
  }
}
