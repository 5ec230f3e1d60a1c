package dev.cleanshop.usecases.form;

import dev.cleanshop.core.role.Port;
import java.time.Instant;
import java.util.Optional;

/** The last form that each browser has sent. */
@Port
public interface SentForms {

  /** One sending of a form. Both parts are digests, so nothing that was typed is stored. */
  record SentForm(String browser, String contents) {}

  /**
   * Stores the form in place of the browser's last one, unless it is that form and has not expired.
   * Of concurrent calls with one form, only one returns true.
   */
  boolean claim(SentForm form, Instant now, Instant expiresAt);

  Optional<String> answerTo(SentForm form);

  void saveAnswer(SentForm form, String answer, Instant expiresAt);

  void forget(SentForm form);

  void forgetExpired(Instant now);
}
