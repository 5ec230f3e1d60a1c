package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.result.FailureKind.CONFLICT;

import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;

/** An admin has asked for a mail that would invite a disabled user to sign in. */
public record UserDisabled() implements Fault {
  @Override
  public Details details() {
    return Details.of(CONFLICT, "account.disabled", "This user is disabled.")
        .withAdvice("Enable the user first.");
  }
}
