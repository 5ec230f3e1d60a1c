package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;

/** Shows an admin one user. */
public final class GetUser implements Query<GetUser.Input, UserId, UserView> {

  public record Input(String id) implements Request<UserView> {}

  private final Users users;

  GetUser(Users users) {
    this.users = users;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<UserId> validate(Input input) {
    return required("id", input.id(), UserId::parse);
  }

  @Override
  public Result<UserView> handle(UserId id, Caller caller) {
    return Result.from(users.find(id), () -> new UserNotFound(id)).map(UserView::of);
  }
}
