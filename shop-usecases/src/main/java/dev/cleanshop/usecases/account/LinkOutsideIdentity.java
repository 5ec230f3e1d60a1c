package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.OutsideIdentity;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.Profile;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the user behind the token of an outside identity provider. At the first visit, it links the
 * identity to an existing account, or makes a new buyer. Roles never come from the provider.
 */
public final class LinkOutsideIdentity
    implements UseCase<LinkOutsideIdentity.Input, LinkOutsideIdentity.Command, Caller.SignedIn> {

  private static final Fault DISABLED =
      new TokenInvalid()
          .reworded(Text.of("account.token_invalid.disabled", "This account is disabled."));

  /** What a token with a valid signature says. */
  public record Input(
      OutsideIdentity identity,
      @Nullable String email,
      boolean emailVerified,
      @Nullable String name)
      implements Request<Caller.SignedIn> {}

  public record Command(
      OutsideIdentity identity, Optional<Email> verifiedEmail, Optional<String> name) {}

  private final OutsideIdentities identities;
  private final Users users;
  private final Customers customers;
  private final Callers callers;
  private final PasswordChanges passwords;

  public LinkOutsideIdentity(
      OutsideIdentities identities,
      Users users,
      Customers customers,
      Callers callers,
      PasswordChanges passwords) {
    this.identities = identities;
    this.users = users;
    this.customers = customers;
    this.callers = callers;
    this.passwords = passwords;
  }

  @Override
  public Access access() {
    return Access.SHOP_ONLY;
  }

  /** An address or a name that the shop cannot use is left out. It does not stop the sign-in. */
  @Override
  public Result<Command> validate(Input input) {
    String email = input.emailVerified() ? input.email() : null;
    return success(
        new Command(
            input.identity(),
            required("email", email, Email::parse).toOptional(),
            required("name", input.name(), Profile::parseName).toOptional()));
  }

  /**
   * Fails with {@link EmailTaken} if a concurrent first visit wins. A second try finds its user.
   * Fails with {@link TokenInvalid} if the user is disabled.
   */
  @Override
  public Result<Caller.SignedIn> handle(Command command, Caller caller) {
    return findOrLink(command)
        .ensure(user -> !user.disabled(), user -> DISABLED)
        .map(user -> callers.of(confirmAddress(user, command)));
  }

  private Result<User> findOrLink(Command command) {
    Optional<User> known = identities.userOf(command.identity()).flatMap(users::lock);
    if (known.isPresent()) return success(known.get());
    return userForFirstVisit(command)
        .ensure(user -> identities.link(command.identity(), user.id()), user -> new EmailTaken());
  }

  private Result<User> userForFirstVisit(Command command) {
    Optional<User> account =
        command.verifiedEmail().flatMap(users::findByEmail).flatMap(user -> users.lock(user.id()));
    if (account.isEmpty()) {
      return newBuyer(command.verifiedEmail().orElseGet(Email::undeliverable), command.name());
    }
    User user = account.get();
    // Another person at this provider had the address before, and keeps the account.
    if (identities.hasIdentityAt(command.identity().issuer(), user.id())) {
      return newBuyer(Email.undeliverable(), command.name());
    }
    // If nobody has confirmed the address, an attacker may have registered it with this password.
    boolean doubtful = user.password().isPresent() && !user.emailVerified();
    return success(doubtful ? passwords.remove(user) : user);
  }

  private Result<User> newBuyer(Email email, Optional<String> name) {
    Profile profile = name.map(Profile::named).orElseGet(() -> Profile.namedAfter(email));
    return users
        .add(User.invite(email, Set.of(BUYER)))
        .onSuccess(user -> customers.add(Customer.of(user, profile)));
  }

  /** An address that the provider has verified is also confirmed in the shop. */
  private User confirmAddress(User user, Command command) {
    if (user.emailVerified() || !command.verifiedEmail().equals(Optional.of(user.email()))) {
      return user;
    }
    User confirmed = user.withVerifiedEmail();
    users.save(confirmed);
    return confirmed;
  }
}
