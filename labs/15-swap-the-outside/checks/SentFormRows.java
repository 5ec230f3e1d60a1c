package dev.cleanshop.labs.checks;

import dev.cleanshop.usecases.form.SentForms;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Does to a list of rows what the SQL of JdbcSentForms does to its table, in one thread. */
final class SentFormRows implements SentForms {
  private record Row(SentForm form, Optional<String> answer, Instant expiresAt) {}

  private final List<Row> rows = new ArrayList<>();

  @Override
  public boolean claim(SentForm form, Instant now, Instant expiresAt) {
    if (rows.stream().anyMatch(row -> row.form.equals(form) && row.expiresAt.isAfter(now))) {
      return false;
    }
    rows.removeIf(row -> row.form.browser().equals(form.browser()));
    return rows.add(new Row(form, Optional.empty(), expiresAt));
  }

  @Override
  public Optional<String> answerTo(SentForm form) {
    return rows.stream().filter(row -> row.form.equals(form)).findAny().flatMap(Row::answer);
  }

  @Override
  public void saveAnswer(SentForm form, String answer, Instant expiresAt) {
    rows.replaceAll(
        row -> row.form.equals(form) ? new Row(form, Optional.of(answer), expiresAt) : row);
  }

  @Override
  public void forget(SentForm form) {
    rows.removeIf(row -> row.form.equals(form));
  }

  @Override
  public void forgetExpired(Instant now) {
    rows.removeIf(row -> !row.expiresAt.isAfter(now));
  }
}
