package dev.cleanshop.infrastructure.account;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.infrastructure.job.JobSubjects;
import dev.cleanshop.usecases.account.Users;
import dev.cleanshop.usecases.job.JobBoard.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** A job with the field {@code userId} or {@code email} is about that user or that address. */
@Component
class AccountJobSubjects implements JobSubjects {

  private final Users users;

  AccountJobSubjects(Users users) {
    this.users = users;
  }

  @Override
  public List<Subject> subjectsOf(JsonNode input) {
    Optional<UserId> id = UserId.parse(input.path("userId").asString("")).toOptional();
    Optional<Email> email = Email.parse(input.path("email").asString("")).toOptional();
    Optional<User> user =
        id.isPresent() ? id.flatMap(users::find) : email.flatMap(users::findByEmail);

    var subjects = new ArrayList<Subject>();
    user.ifPresent(
        it -> subjects.add(new Subject("user", it.id().value().toString(), it.email().value())));
    if (email.isPresent() && !email.equals(user.map(User::email))) {
      subjects.add(new Subject("address", email.get().value(), email.get().value()));
    }
    return subjects;
  }
}
