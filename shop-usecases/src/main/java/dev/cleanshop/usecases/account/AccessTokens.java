package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.result.FailureKind.UNAVAILABLE;

import dev.cleanshop.core.account.AccountFault;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Port;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;

/** Access tokens prove for a short time who a caller is. */
@Port
public interface AccessTokens {

  Duration LIFETIME = Duration.ofMinutes(15);

  /** The database or the identity provider that could check the token cannot be reached. */
  record CannotVerify() implements Fault {
    @Override
    public Details details() {
      return Details.of(
          UNAVAILABLE, "account.cannot_verify", "The token cannot be checked just now.");
    }
  }

  /** Issues a token. It becomes invalid soon after the user's {@link User#generation} changes. */
  Secret issue(Caller.SignedIn caller, long generation);

  /**
   * Fails with {@link AccountFault.TokenInvalid} unless the token is still good, or with {@link
   * CannotVerify}.
   */
  Result<Caller.SignedIn> verify(Secret token);

  /**
   * Forgets what this instance has cached about the user, so that it notices a committed change at
   * once. An adapter without a cache has nothing to do.
   */
  default void evictFromCache(UserId user) {}
}
