package dev.cleanshop.usecases.cart;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.account.NeedsVerifiedEmail;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;

/**
 * Fails as a checkout would for this caller, so that a page can say so before anything is typed.
 */
@NeedsVerifiedEmail
public final class CheckMayOrder implements Query<CheckMayOrder.Input, Unit, Unit> {

  public record Input() implements Request<Unit> {}

  CheckMayOrder() {}

  @Override
  public Access access() {
    return Access.BUYING_CUSTOMER;
  }

  @Override
  public Result<Unit> validate(Input input) {
    return Result.done();
  }

  /** The pipeline has made the checks. */
  @Override
  public Result<Unit> handle(Unit nothing, Caller caller) {
    return Result.done();
  }
}
