package dev.cleanshop.usecases.account;

import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.List;

/**
 * Runs {@link SetRoles}, unless somebody else has changed the roles since the caller read them.
 * Otherwise an old page could give back a role that was just removed.
 */
public final class SetRolesIfUnchanged
    implements UseCase<SetRolesIfUnchanged.Input, SetRolesIfUnchanged.Command, UserView> {

  /** If {@code seenVersions} is not empty, the user must still have one of those versions. */
  public record Input(String id, SetRoles.Body body, List<String> seenVersions)
      implements Request<UserView> {}

  record Command(SetRoles.Command change, List<String> seenVersions) {}

  private final Users users;
  private final SetRoles setRoles;

  SetRolesIfUnchanged(Users users, SetRoles setRoles) {
    this.users = users;
    this.setRoles = setRoles;
  }

  @Override
  public Access access() {
    return setRoles.access();
  }

  @Override
  public Result<Command> validate(Input input) {
    return setRoles
        .validate(new SetRoles.Input(input.id(), input.body()))
        .map(change -> new Command(change, input.seenVersions()));
  }

  @Override
  @SuppressWarnings(
      "CheckReturnValue") // Only the lock on the admins is needed, and not their number.
  public Result<UserView> handle(Command command, Caller caller) {
    UserId id = command.change().id();
    // The admins are always locked before the user. The other order could deadlock.
    users.lockAdmins();
    return Result.from(users.lock(id), () -> new UserNotFound(id))
        .flatMap(user -> UserView.of(user).version().check(command.seenVersions()))
        .flatMap(unchanged -> setRoles.handle(command.change(), caller));
  }
}
