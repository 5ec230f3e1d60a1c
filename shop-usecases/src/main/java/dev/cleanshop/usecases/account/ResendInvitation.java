package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.FailureKind.CONFLICT;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;

/**
 * Mails a new link to a user who has not used their invitation. An earlier link stays valid until
 * it expires, because two mails can arrive in either order.
 */
public final class ResendInvitation implements UseCase<ResendInvitation.Input, UserId, UserView> {

  public record Input(String id) implements Request<UserView> {}

  public record NotInvited() implements Fault {
    @Override
    public Details details() {
      return Details.of(CONFLICT, "account.not_invited", "This user has no open invitation.")
          .withAdvice(
              "A user who has forgotten their password can ask for a link on the sign-in page.");
    }
  }

  private final Users users;
  private final Jobs jobs;
  private final Clock clock;

  ResendInvitation(Users users, Jobs jobs, Clock clock) {
    this.users = users;
    this.jobs = jobs;
    this.clock = clock;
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
    return Result.from(users.find(id), () -> new UserNotFound(id))
        .ensure(User::hasOpenInvitation, user -> new NotInvited())
        .ensure(user -> !user.disabled(), user -> new UserDisabled())
        .onSuccess(this::mailTo)
        .map(UserView::of)
        .as(ACCEPTED);
  }

  private void mailTo(User user) {
    jobs.enqueue(
        new SendPasswordLink.Input(user.email().value(), Occasion.NEW_USER, clock.instant()));
  }
}
