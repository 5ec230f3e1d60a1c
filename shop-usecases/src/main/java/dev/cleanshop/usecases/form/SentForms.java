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
   * Stores this form as the browser's last one, and returns true. Returns false if the same form is
   * stored already and has not expired. If several requests call this at once with the same form,
   * only one of them gets true.
   */
  boolean claim(SentForm form, Instant now, Instant expiresAt);

  Optional<String> answerTo(SentForm form);

  void saveAnswer(SentForm form, String answer, Instant expiresAt);

  void forget(SentForm form);

  void forgetExpired(Instant now);
}
