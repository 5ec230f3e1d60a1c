package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.LastAdmin;
import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;

/** Locks a user out. It ends their sign-ins, and deletes the links that were mailed to them. */
public final class DisableUser implements UseCase<DisableUser.Input, UserId, UserView> {

  private static final Fault LAST_ADMIN =
      new LastAdmin()
          .reworded(Text.of("account.last_admin.disable", "The last admin cannot be disabled."));

  public record Input(String id) implements Request<UserView> {}

  private final Users users;
  private final SignIns signIns;
  private final PasswordLinks links;
  private final AccessTokens accessTokens;
  private final Transactions transactions;

  DisableUser(
      Users users,
      SignIns signIns,
      PasswordLinks links,
      AccessTokens accessTokens,
      Transactions transactions) {
    this.users = users;
    this.signIns = signIns;
    this.links = links;
    this.accessTokens = accessTokens;
    this.transactions = transactions;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public boolean transactional() {
    return false;
  }

  @Override
  public Result<UserId> validate(Input input) {
    return required("id", input.id(), UserId::parse);
  }

  /** The cache is cleared after the commit, or a request could fill it with the old state again. */
  @Override
  public Result<UserView> handle(UserId id, Caller caller) {
    return transactions
        .atomically(() -> disable(id))
        .onSuccess(user -> accessTokens.evictFromCache(id))
        .map(UserView::of);
  }

  private Result<User> disable(UserId id) {
    boolean anotherRemains = users.lockAdmins() > 1;
    return Result.from(users.lock(id), () -> new UserNotFound(id))
        .ensure(user -> anotherRemains || !user.isEnabledAdmin(), user -> LAST_ADMIN)
        .map(User::disable)
        .onSuccess(users::save)
        .onSuccess(user -> signIns.endAllOf(id))
        .onSuccess(user -> links.voidAllOf(id));
  }
}
