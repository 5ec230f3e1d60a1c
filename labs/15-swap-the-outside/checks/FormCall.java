package dev.cleanshop.labs.checks;

import dev.cleanshop.usecases.form.SentForms;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One call of the port, which a check can repeat and describe. A form is written as
 * "browser/contents", and a time is the number of milliseconds since the start of the check.
 */
record FormCall(String text, Function<SentForms, Object> action) {
  private static final Instant START = Instant.parse("2001-01-01T00:00:00Z");

  static FormCall claim(String form, int now, int expiresAt) {
    return new FormCall(
        "claim(%s, %s ms, %s ms)".formatted(form, now, expiresAt),
        forms -> forms.claim(formOf(form), timeOf(now), timeOf(expiresAt)));
  }

  static FormCall answerTo(String form) {
    return new FormCall(
        "answerTo(" + form + ")", forms -> forms.answerTo(formOf(form)).orElse("no answer"));
  }

  static FormCall saveAnswer(String form, String answer, int expiresAt) {
    return withoutResult(
        "saveAnswer(%s, %s, %s ms)".formatted(form, answer, expiresAt),
        forms -> forms.saveAnswer(formOf(form), answer, timeOf(expiresAt)));
  }

  static FormCall forget(String form) {
    return withoutResult("forget(" + form + ")", forms -> forms.forget(formOf(form)));
  }

  static FormCall forgetExpired(int now) {
    return withoutResult(
        "forgetExpired(" + now + " ms)", forms -> forms.forgetExpired(timeOf(now)));
  }

  /** Makes the call, and returns it in words, with its result. */
  String on(SentForms forms) {
    Object result = action.apply(forms);
    return result.equals("") ? text : text + " gives " + result;
  }

  @Override
  public String toString() {
    return text;
  }

  private static FormCall withoutResult(String text, Consumer<SentForms> action) {
    return new FormCall(
        text,
        forms -> {
          action.accept(forms);
          return "";
        });
  }

  /** Each call gets its own form and its own strings, as each request does. */
  private static SentForm formOf(String form) {
    String[] parts = form.split("/");
    return new SentForm(parts[0], parts[1]);
  }

  private static Instant timeOf(int millis) {
    return START.plus(Duration.ofMillis(millis));
  }
}
