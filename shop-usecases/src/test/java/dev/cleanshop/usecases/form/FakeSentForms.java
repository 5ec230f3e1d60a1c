package dev.cleanshop.usecases.form;

import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The last form of each browser, in a map. */
public final class FakeSentForms implements SentForms {
  private record Row(SentForm form, Optional<String> answer, Instant expiresAt) {}

  private final Map<String, Row> stored = new HashMap<>();

  @Override
  public boolean claim(SentForm form, Instant now, Instant expiresAt) {
    if (rowOf(form).filter(row -> row.expiresAt().isAfter(now)).isPresent()) return false;
    stored.put(form.browser(), new Row(form, Optional.empty(), expiresAt));
    return true;
  }

  @Override
  public Optional<String> answerTo(SentForm form) {
    return rowOf(form).flatMap(Row::answer);
  }

  @Override
  public void saveAnswer(SentForm form, String answer, Instant expiresAt) {
    rowOf(form)
        .ifPresent(
            row -> stored.put(form.browser(), new Row(form, Optional.of(answer), expiresAt)));
  }

  @Override
  public void forget(SentForm form) {
    rowOf(form).ifPresent(row -> stored.remove(form.browser()));
  }

  @Override
  public void forgetExpired(Instant now) {
    stored.values().removeIf(row -> !row.expiresAt().isAfter(now));
  }

  private Optional<Row> rowOf(SentForm form) {
    return Optional.ofNullable(stored.get(form.browser())).filter(row -> row.form().equals(form));
  }
}
