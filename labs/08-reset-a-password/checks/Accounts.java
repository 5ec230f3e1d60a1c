package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Password;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.BarePipeline;
import dev.cleanshop.labs.kit.Fakes;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.account.AccountPages;
import dev.cleanshop.usecases.account.LinkLifetimes;
import dev.cleanshop.usecases.account.PasswordHasher;
import dev.cleanshop.usecases.account.PasswordLinks;
import dev.cleanshop.usecases.account.SignIns;
import dev.cleanshop.usecases.account.Tallies;
import dev.cleanshop.usecases.account.Users;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.job.FakeJobs;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.language.FakeUserLanguages;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.mail.Mailer.MailNotSent;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One user, and fakes of all that the account use cases need. They note what is done to them. */
final class Accounts implements Transactions {
  static final Email ADA = new Email("ada@example.com");
  static final PasswordHash OLD_HASH = new PasswordHash(new Secret("hash of the old password"));
  static final Duration LIFETIME = Duration.ofMinutes(20);

  final FakeJobs jobs = new FakeJobs();
  final List<Mail> mails = new ArrayList<>();
  final List<PasswordLink> links = new ArrayList<>();
  final Map<Tally.Of, Tally> adasTallies = new HashMap<>();

  /** What the use cases did, in order, such as {@code lock user}. */
  final List<String> calls = new ArrayList<>();

  User ada = User.register(ADA, OLD_HASH, Set.of(Role.BUYER));
  Instant now = NOW;
  boolean mailIsDown;
  Runnable whileHashing = () -> {};

  /** What the holder of the user's lock does before letting go. */
  Runnable whileWaitingForTheUser = () -> {};

  private int depth;

  /** Builds a use case from the fakes, and sends it the input. */
  <I extends Request<R>, C, R> Result<R> run(Class<? extends UseCase<I, C, R>> type, I input) {
    Caller caller = input instanceof Job ? new Caller.Shop() : new Caller.Anonymous();
    return new BarePipeline(this).send(wiring().make(type), input, caller);
  }

  @Override
  public <T> Result<T> atomically(Supplier<Result<T>> work) {
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }

  private Wiring wiring() {
    Mailer mailer =
        mail -> {
          note("send mail");
          return mailIsDown
              ? failure(new MailNotSent())
              : Result.done().onSuccess(sent -> mails.add(mail));
        };
    return new Wiring(
        this,
        jobs,
        mailer,
        Clock.fixed(now, ZoneOffset.UTC),
        new LinkLifetimes(LIFETIME),
        new FakeUserLanguages(),
        Fakes.partial(Users.class, new OneUser()),
        Fakes.partial(PasswordLinks.class, new Links()),
        Fakes.partial(Tallies.class, new AdasTallies()),
        Fakes.partial(PasswordHasher.class, new Hasher()),
        Fakes.partial(SignIns.class, new Bystanders()),
        Fakes.partial(Customers.class, new Bystanders()),
        Fakes.partial(AccountPages.class, new Bystanders()));
  }

  private void note(String call) {
    calls.add(depth > 0 ? call + " in a transaction" : call);
  }

  private void noteLock(String what) {
    if (depth == 0) {
      throw new AssertionError(
          "The " + what + " was locked outside a transaction, where a lock holds nothing.");
    }
    calls.add("lock " + what);
  }

  private final class OneUser {
    public Optional<User> find(UserId id) {
      return Optional.of(ada).filter(user -> user.id().equals(id));
    }

    public Optional<User> findByEmail(Email email) {
      calls.add("look up the address");
      return Optional.of(ada).filter(user -> user.email().equals(email));
    }

    public Optional<User> lock(UserId id) {
      noteLock("user");
      whileWaitingForTheUser.run();
      return find(id);
    }

    public void save(User user) {
      ada = user;
    }
  }

  private final class Links {
    public Optional<PasswordLink> findByToken(Secret token) {
      calls.add("find link");
      return links.stream().filter(link -> link.tokenDigest().equals(token.digest())).findFirst();
    }

    public void add(PasswordLink link) {
      note("add link");
      links.add(link);
    }

    public void voidAllOf(UserId user) {
      links.removeIf(link -> link.user().equals(user));
    }
  }

  private final class AdasTallies {
    public Tally lock(Tally.Of what, Email address) {
      noteLock("tally");
      Tally empty = Tally.empty(what, address);
      return address.equals(ADA) ? adasTallies.getOrDefault(what, empty) : empty;
    }

    public void save(Tally tally) {
      if (tally.address().equals(ADA)) adasTallies.put(tally.what(), tally);
    }
  }

  private final class Hasher {
    public Result<PasswordHash> hash(Password password) {
      note("hash");
      Runnable rival = whileHashing;
      whileHashing = () -> {};
      rival.run();
      return success(new PasswordHash(new Secret("hash of " + password.secret().reveal())));
    }
  }

  private final class Bystanders {
    public void endAllOf(UserId user) {
      calls.add("end sign-ins");
    }

    public Optional<Customer> findByUser(UserId user) {
      return Optional.empty();
    }

    public Secret resetPassword(Secret token) {
      return new Secret("http://localhost/reset-password?token=" + token.reveal());
    }
  }
}
