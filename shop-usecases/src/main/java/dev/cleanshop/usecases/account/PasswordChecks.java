package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Tally.Of.WRONG_PASSWORDS;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.ApplicationService;
import dev.cleanshop.usecases.pipeline.Transactions;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/**
 * Every check of a password goes through this class. An unknown address, a wrong password, a
 * lockout and a disabled user all take the same time and get the same answer.
 */
@ApplicationService
public final class PasswordChecks {

  private final Users users;
  private final Tallies tallies;
  private final PasswordHasher hasher;
  private final Transactions transactions;
  private final Clock clock;

  public PasswordChecks(
      Users users, Tallies tallies, PasswordHasher hasher, Transactions transactions, Clock clock) {
    this.users = users;
    this.tallies = tallies;
    this.hasher = hasher;
    this.transactions = transactions;
    this.clock = clock;
  }

  /**
   * If the password is right, does the work with the locked user, in a transaction that it opens.
   */
  <T> Result<T> ifRight(Email email, Secret attempt, Fault otherwise, Function<User, T> work) {
    Optional<User> user = users.findByEmail(email);
    return hasher
        .matches(attempt, user.flatMap(User::password))
        .map(matches -> user.filter(found -> matches))
        .flatMap(
            proved ->
                transactions.evenIfRefused(
                    () -> Result.from(admit(email, proved), () -> otherwise).map(work)));
  }

  /**
   * Decides under the tally's lock, so guesses that are sent at once are still counted one by one.
   */
  private Optional<User> admit(Email email, Optional<User> proved) {
    Tally failures = tallies.lock(WRONG_PASSWORDS, email);
    Instant now = clock.instant();
    Optional<User> admitted =
        failures.isFullAt(now) ? Optional.empty() : proved.flatMap(this::lockIfUnchanged);
    tallies.save(admitted.isPresent() ? failures.cleared() : failures.plusOne(now));
    return admitted;
  }

  /** While we were hashing, the password may have been replaced or the user disabled. */
  private Optional<User> lockIfUnchanged(User proved) {
    return users
        .lock(proved.id())
        .filter(user -> !user.disabled() && user.password().equals(proved.password()));
  }
}
