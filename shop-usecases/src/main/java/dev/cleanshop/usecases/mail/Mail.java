package dev.cleanshop.usecases.mail;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.result.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A mail in plain text, so that nothing in it can be markup. The adapter writes its texts in the
 * reader's language.
 *
 * @param id letters, digits, dots and hyphens. A mail that is sent again keeps its id, by which
 *     mail programs know the copy.
 * @param language if it is empty, the mail has the language of the request that caused it
 */
public record Mail(
    String id, Email to, Text subjectText, Text bodyText, Optional<Locale> language) {

  public Mail(String id, Email to, Text subjectText, Text bodyText) {
    this(id, to, subjectText, bodyText, Optional.empty());
  }

  /** The same mail in this language. Use it when somebody other than the reader causes the mail. */
  public Mail in(Locale readersLanguage) {
    return new Mail(id, to, subjectText, bodyText, Optional.of(readersLanguage));
  }

  /** The subject in English. */
  public String subject() {
    return subjectText.english();
  }

  /** The body in English. */
  public String body() {
    return bodyText.english();
  }

  /** Users' text on one line, so that it cannot pose as a paragraph of ours. */
  public static String oneLine(String text) {
    return text.replaceAll("\\v+", " ");
  }

  /** The body may hold a link that is as good as a password. */
  @Override
  public String toString() {
    return "Mail " + id;
  }

  /**
   * @deprecated Use the constructor that takes two {@link Text}s. This one leaves out their codes,
   *     so the mail is never translated.
   */
  @Deprecated
  public Mail(String id, Email to, String subject, String body) {
    this(id, to, new Text(subject), new Text(body));
  }

  /**
   * @deprecated Use the constructor that takes two {@link Text}s. This one leaves out the special
   *     formats for an {@code Instant}, a {@code Duration} and a quote among the facts.
   */
  @Deprecated
  public Mail(
      String id, Email to, String subject, String body, String kind, Map<String, Object> facts) {
    this(
        id,
        to,
        new Text("mail." + kind + ".subject", "{english}", facts).with("english", subject),
        new Text("mail." + kind + ".body", "{english}", facts).with("english", body));
  }

  /**
   * @deprecated Use the code of {@link #subjectText}. This method leaves out the code's start and
   *     end.
   */
  @Deprecated
  public String kind() {
    return subjectText.code().replaceAll("^mail\\.|\\.subject$", "");
  }

  /**
   * @deprecated Use the arguments of {@link #bodyText}. This method leaves out those of the
   *     subject.
   */
  @Deprecated
  public Map<String, Object> facts() {
    var facts = new HashMap<>(bodyText.arguments());
    facts.remove("english");
    return facts;
  }
}
