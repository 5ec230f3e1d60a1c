package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.LastAdmin;
import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.List;
import java.util.Set;

/**
 * Replaces a user's roles. Their access tokens become invalid, and a refresh gives a token with the
 * new roles.
 */
public final class SetRoles implements UseCase<SetRoles.Input, SetRoles.Command, UserView> {

  public record Input(String id, Body body) implements Request<UserView> {}

  public record Body(List<Role> roles) {}

  public record Command(UserId id, Set<Role> roles) {}

  private final Users users;

  public SetRoles(Users users) {
    this.users = users;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<Command> validate(Input input) {
    return combine(
        required("id", input.id(), UserId::parse),
        required("roles", input.body().roles(), Role::parseAll),
        Command::new);
  }

  /** Without the lock, two admins who demote each other at once would each count the other. */
  @Override
  public Result<UserView> handle(Command command, Caller caller) {
    Set<Role> roles = command.roles();
    boolean anotherRemains = users.lockAdmins() > 1 || roles.contains(ADMIN);
    return Result.from(users.lock(command.id()), () -> new UserNotFound(command.id()))
        .ensure(user -> anotherRemains || !user.isEnabledAdmin(), user -> new LastAdmin())
        .flatMap(user -> success(user.withRoles(roles)).noting(warningsAbout(user, roles)))
        .onSuccess(users::save)
        .map(UserView::of);
  }

  /** Anybody can register somebody else's address, so the admin may be trusting a stranger. */
  static List<Note> warningsAbout(User user, Set<Role> roles) {
    if (user.emailVerified() || user.roles().containsAll(roles)) return List.of();
    return List.of(
        Note.warning(
            "account.email_unverified",
            "This user has not confirmed their e-mail address. Somebody else may have registered it."));
  }
}
