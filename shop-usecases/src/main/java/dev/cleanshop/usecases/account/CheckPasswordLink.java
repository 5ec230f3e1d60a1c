package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import java.time.Clock;

/** Says whether a password link still works. It does not use the link up. */
public final class CheckPasswordLink implements Query<CheckPasswordLink.Input, Secret, Unit> {

  public record Input(Secret token) implements Request<Unit> {}

  private final PasswordLinks links;
  private final Clock clock;

  CheckPasswordLink(PasswordLinks links, Clock clock) {
    this.links = links;
    this.clock = clock;
  }

  @Override
  public Access access() {
    return Access.ANYONE;
  }

  @Override
  public Result<Secret> validate(Input input) {
    return required("token", input.token());
  }

  @Override
  public Result<Unit> handle(Secret token, Caller caller) {
    return Result.from(
            links.findByToken(token).filter(link -> link.isOpenAt(clock.instant())),
            ResetTokenInvalid::new)
        .map(link -> Unit.VALUE);
  }
}
