package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.SignIn;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;

/**
 * Returns the token for a browser's cookie, without a password. Only the shop may ask for it, after
 * an identity provider has proved who the user is.
 */
public final class StartBrowserSignIn implements UseCase<StartBrowserSignIn.Input, UserId, Secret> {

  public record Input(UserId user) implements Request<Secret> {}

  private final Users users;
  private final SignInChanges signIns;

  public StartBrowserSignIn(Users users, SignInChanges signIns) {
    this.users = users;
    this.signIns = signIns;
  }

  @Override
  public Access access() {
    return Access.SHOP_ONLY;
  }

  @Override
  public Result<UserId> validate(Input input) {
    return required("user", input.user());
  }

  @Override
  public Result<Secret> handle(UserId id, Caller caller) {
    return Result.from(users.lock(id), () -> new UserNotFound(id))
        .ensure(user -> !user.disabled(), user -> new TokenInvalid())
        .map(user -> signIns.start(user, SignIn.Kind.BROWSER));
  }
}
