package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.PasswordLink.Purpose.SET_PASSWORD;
import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.job.Durable;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.JobHandler;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Makes a password link and mails it, if the address has an account. The token is created here and
 * not in the request, so it is never stored in the job queue.
 */
public final class SendPasswordLink
    implements JobHandler<SendPasswordLink.Input, SendPasswordLink.Input> {

  @Durable(value = "send-password-link", canWait = true)
  public record Input(String email, Occasion occasion, Instant askedAt) implements Job {}

  private final Users users;
  private final PasswordLinks links;
  private final LinkLifetimes lifetimes;
  private final AccountMails mails;
  private final Mailer mailer;
  private final Transactions transactions;
  private final Clock clock;

  public SendPasswordLink(
      Users users,
      PasswordLinks links,
      LinkLifetimes lifetimes,
      AccountMails mails,
      Mailer mailer,
      Transactions transactions,
      Clock clock) {
    this.users = users;
    this.links = links;
    this.lifetimes = lifetimes;
    this.mails = mails;
    this.mailer = mailer;
    this.transactions = transactions;
    this.clock = clock;
  }

  @Override
  public Result<Input> validate(Input input) {
    return success(input);
  }

  @Override
  public Result<Unit> handle(Input job, Caller caller) {
    return transactions
        .atomically(() -> success(recipientOf(job).map(user -> newLink(user, job.occasion()))))
        .flatMap(mail -> mail.map(mailer::send).orElseGet(Result::done));
  }

  /** No link is sent to a disabled user, or if the password has changed since the request. */
  private Optional<User> recipientOf(Input job) {
    return users
        .findByEmail(new Email(job.email()))
        .flatMap(user -> users.lock(user.id()))
        .filter(user -> !user.disabled() && !user.changedPasswordAfter(job.askedAt()));
  }

  private Mail newLink(User user, Occasion occasion) {
    Secret token = Secret.random();
    Duration lifetime = lifetimes.of(occasion);
    links.add(
        new PasswordLink(token.digest(), user.id(), clock.instant().plus(lifetime), SET_PASSWORD));
    return mails.passwordLink(user, occasion, token, lifetime);
  }
}
