package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerFault.CustomerExists;
import dev.cleanshop.core.customer.Profile;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.customer.ProfileInput;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a customer for an admin: with a new user, or for the one who has the address already. */
public final class CreateCustomer
    implements UseCase<CreateCustomer.Input, CreateCustomer.Command, CustomerView> {

  public record Input(
      String name, String email, @Nullable String phone, @Nullable PostalAddress address)
      implements Request<CustomerView> {}

  public record Command(Email email, Profile profile) {}

  private final Users users;
  private final Customers customers;
  private final Jobs jobs;
  private final Transactions transactions;
  private final Clock clock;

  public CreateCustomer(
      Users users, Customers customers, Jobs jobs, Transactions transactions, Clock clock) {
    this.users = users;
    this.customers = customers;
    this.jobs = jobs;
    this.transactions = transactions;
    this.clock = clock;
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
  public Result<Command> validate(Input input) {
    return combine(
        required("email", input.email(), Email::parse),
        new ProfileInput(input.name(), input.phone(), input.address()).parse(),
        Command::new);
  }

  @Override
  public Result<CustomerView> handle(Command command, Caller caller) {
    return create(command)
        .recover(EmailTaken.class, concurrently -> create(command))
        .map(CustomerView::of)
        .as(CREATED);
  }

  private Result<Customer> create(Command command) {
    return transactions.atomically(
        () ->
            users
                .findByEmail(command.email())
                .flatMap(user -> users.lock(user.id()))
                .map(this::link)
                .orElseGet(() -> invite(command.email()))
                .map(user -> Customer.of(user, command.profile()))
                .onSuccess(customers::add));
  }

  private Result<User> link(User user) {
    if (customers.findByUser(user.id()).isPresent()) return failure(new CustomerExists());
    if (user.disabled()) return failure(new UserDisabled());
    users.save(user.alsoAs(BUYER));
    jobs.enqueue(
        new SendAccountNotice.Input(user.id().value(), Notice.BECAME_CUSTOMER, clock.instant()));
    return success(user).noting(SetRoles.warningsAbout(user, Set.of(BUYER)));
  }

  private Result<User> invite(Email email) {
    var welcome = new SendPasswordLink.Input(email.value(), Occasion.NEW_CUSTOMER, clock.instant());
    return users.add(User.invite(email, Set.of(BUYER))).onSuccess(added -> jobs.enqueue(welcome));
  }
}
