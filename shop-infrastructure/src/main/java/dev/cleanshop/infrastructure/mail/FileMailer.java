package dev.cleanshop.infrastructure.mail;

import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;

import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.infrastructure.AdapterProperties;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.mail.Mailer.MailNotSent;
import jakarta.mail.MessagingException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;

/** While no mail server is set, writes each mail to an {@code .eml} file in the data folder. */
@Adapter
@ConditionalOnExpression("'${spring.mail.host:}'.isBlank()")
class FileMailer implements Mailer {

  private final MimeMails messages;
  private final Path folder;

  FileMailer(MimeMails messages, AdapterProperties settings) {
    this.messages = messages;
    this.folder = settings.writableDataDir().resolve("mail");
  }

  @Override
  public Result<Unit> send(Mail mail) {
    if (!mail.to().isDeliverable()) return Result.done().as(UNCHANGED);
    return Attempts.attempt(() -> write(mail), Exception.class, thrown -> new MailNotSent());
  }

  /** The file appears whole or not at all, and a second sending replaces the first. */
  private Unit write(Mail mail) throws IOException, MessagingException {
    Path draft = Files.createDirectories(folder).resolve(mail.id() + ".draft");
    try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      var message = messages.of(mail);
      // Any other encoding would split a long link, and nobody could copy it from the file.
      message.setHeader("Content-Transfer-Encoding", "8bit");
      message.writeTo(out);
    }
    Files.move(draft, folder.resolve(mail.id() + ".eml"), StandardCopyOption.ATOMIC_MOVE);
    return Unit.VALUE;
  }
}
