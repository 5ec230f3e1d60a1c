package dev.cleanshop.infrastructure.mail;

import static dev.cleanshop.core.validation.Fields.required;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Locale.ENGLISH;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.infrastructure.AdapterProperties;
import dev.cleanshop.usecases.mail.Mail;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Clock;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Properties;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Builds the MIME message of a mail, which is its format on the network and in a file. */
@Component
class MimeMails {

  private static final Session NO_SERVER = Session.getInstance(new Properties());

  /** RFC 5322 wants the offset as a number. */
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE, d MMM uuuu HH:mm:ss xx", ENGLISH);

  final Email from;
  private final Clock clock;
  private final ZoneId zone;
  private final MessageSource messages;

  MimeMails(AdapterProperties settings, Clock clock, ZoneId zone, MessageSource messages) {
    this.from =
        required("SHOP_MAIL_FROM", settings.mailFrom(), Email::parse)
            .orElseThrow("The settings are wrong");
    this.clock = clock;
    this.zone = zone;
    this.messages = messages;
  }

  MimeMessage of(Mail mail) throws MessagingException {
    String id = "<" + mail.id() + from.value().substring(from.value().indexOf('@')) + ">";
    var message = new MimeMessage(NO_SERVER);
    message.setFrom("Clean Shop <" + from.value() + ">");
    message.setRecipient(Message.RecipientType.TO, new InternetAddress(mail.to().value()));
    message.setSubject(Mail.oneLine(translated(mail.subjectText(), mail)), UTF_8.name());
    message.setHeader("Date", DATE.format(clock.instant().atZone(zone)));
    message.setText(translated(mail.bodyText(), mail).replace("\n", "\r\n"), UTF_8.name());
    message.saveChanges();
    // Saving has made up an id. Spring's mail sender keeps the one that is set after that.
    message.setHeader("Message-ID", id);
    return message;
  }

  /** A job runs with the language of the request that caused it. */
  private String translated(Text text, Mail mail) {
    boolean inAJob = LocaleContextHolder.getLocaleContext() != null;
    var language = mail.language().orElse(inAJob ? LocaleContextHolder.getLocale() : ENGLISH);
    return text.in(language, code -> messages.getMessage(code, null, null, language));
  }
}
