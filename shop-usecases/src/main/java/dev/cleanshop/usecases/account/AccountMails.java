package dev.cleanshop.usecases.account;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.role.ApplicationService;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.language.UserLanguages;
import dev.cleanshop.usecases.mail.Mail;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;

/** The texts of the mails about an account. None of them contains a password. */
@ApplicationService
public final class AccountMails {

  private static final String CHOOSE =
      "\n\nChoose a password here. The link works once, within {lifetime}.\n{link}\n";
  private static final String HELP =
      "\n\nIf that was not your doing, or you need a new password, ask for a link here:\n{link}\n";

  private record Words(String subject, String body) {}

  private final Customers customers;
  private final AccountPages pages;
  private final UserLanguages languages;

  public AccountMails(Customers customers, AccountPages pages, UserLanguages languages) {
    this.languages = languages;
    this.customers = customers;
    this.pages = pages;
  }

  Mail passwordLink(User user, Occasion occasion, Secret token, Duration lifetime) {
    Words words =
        switch (occasion) {
          case RESET ->
              new Words(
                  "Reset your password",
                  "Somebody asked to reset your password. If it was not you, ignore this mail.");
          case NEW_USER ->
              new Words("Set your password", "An account has been made for you at Clean Shop.");
          case NEW_CUSTOMER ->
              new Words("Welcome to Clean Shop", "You are now a customer of Clean Shop.");
        };
    Text body =
        bodyOf(occasion, words.body() + CHOOSE, user)
            .with("link", pages.resetPassword(token).reveal())
            .with("lifetime", inWords(lifetime));
    // Each sending has a token of its own, so none may be taken for a copy of another.
    var mail =
        new Mail(
            UUID.randomUUID().toString(),
            user.email(),
            Text.of(keyOf(occasion) + ".subject", words.subject()),
            body);
    // Users ask for a reset themselves. An admin causes the other links.
    return occasion == Occasion.RESET ? mail : inKnownLanguageOf(user, mail);
  }

  /** It has no name in it, because a stranger may have registered the address with any text. */
  Mail verificationLink(User user, Secret token, Duration lifetime) {
    String body =
        """
    Hello,

    Somebody has registered at Clean Shop with this address. If it was not you, ignore this mail.

    If it was you, confirm your address here. The link works once, within {lifetime}.
    {link}
    """;
    return new Mail(
        UUID.randomUUID().toString(),
        user.email(),
        Text.of("mail.account.verify_email.subject", "Confirm your e-mail address"),
        Text.of("mail.account.verify_email.body", body)
            .with("link", pages.verifyEmail(token).reveal())
            .with("lifetime", inWords(lifetime)));
  }

  Mail notice(User user, Notice notice, Instant at) {
    Words words =
        switch (notice) {
          case PASSWORD_CHANGED ->
              new Words(
                  "Your password was changed",
                  "Your password was changed, and you have been signed out everywhere.");
          case PASSWORD_REMOVED ->
              new Words(
                  "Your password was removed",
                  "You now sign in another way, so your password was removed.");
          case BECAME_CUSTOMER ->
              new Words(
                  "You can now order",
                  "Your account at Clean Shop can now place orders. Sign in as you always do.");
        };
    var mail =
        new Mail(
            user.id().value() + "." + notice.name().replace('_', '-') + "." + at.toEpochMilli(),
            user.email(),
            Text.of(keyOf(notice) + ".subject", words.subject()),
            bodyOf(notice, words.body() + HELP, user).with("link", pages.forgotPassword()));
    return notice == Notice.BECAME_CUSTOMER ? mail.in(languages.forMailTo(user.id())) : mail;
  }

  /** An invited user has no language yet. The language of the admin is then the best guess. */
  private Mail inKnownLanguageOf(User user, Mail mail) {
    return languages.find(user.id()).map(mail::in).orElse(mail);
  }

  private Text bodyOf(Enum<?> kind, String words, User user) {
    String name = customers.findByUser(user.id()).map(it -> Mail.oneLine(it.name())).orElse("");
    Text greeting =
        name.isEmpty()
            ? Text.of("mail.hello", "Hello,")
            : Text.of("mail.hello_name", "Hello {name},").with("name", name);
    return Text.of(keyOf(kind) + ".body", "{greeting}\n\n" + words)
        .with("greeting", greeting)
        .with("name", name);
  }

  private static String keyOf(Enum<?> kind) {
    return "mail.account." + kind.name().toLowerCase(Locale.ROOT);
  }

  private static Text inWords(Duration time) {
    if (time.toDays() > 1) return Text.of("mail.days", "{count} days").with("count", time.toDays());
    return time.toMinutes() > 1
        ? Text.of("mail.minutes", "{count} minutes").with("count", time.toMinutes())
        : Text.of("mail.seconds", "{count} seconds").with("count", time.toSeconds());
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the users' languages.
   */
  @Deprecated
  public AccountMails(Customers customers, AccountPages pages) {
    this(customers, pages, UserLanguages.NONE);
  }
}
