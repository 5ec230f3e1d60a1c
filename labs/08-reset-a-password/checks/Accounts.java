package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Password;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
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
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.language.FakeUserLanguages;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Two users, and fakes of all that the account use cases need. They note what is done to them. */
final class Accounts implements Transactions {
  static final Email ADA = new Email("ada@example.com");
  static final PasswordHash OLD_HASH = new PasswordHash(new Secret("hash of the old password"));
  static final Duration LIFETIME = Duration.ofMinutes(20);
  private static final List<RuntimeException> OUTAGES =
      List.of(
          new IllegalStateException("A port is broken"),
          new IllegalArgumentException("A port is broken"),
          new NoSuchElementException("A port is broken"));

  final List<Job> jobs = new ArrayList<>();

  /** Each mail that was given to the mailer, whatever it answered. */
  final List<Mail> mails = new ArrayList<>();

  /** Each token that was written into a mail, even if that mail was never sent. */
  final List<Secret> tokens = new ArrayList<>();

  final List<PasswordLink> links = new ArrayList<>();
  final List<Tally> tallies = new ArrayList<>();

  /** What the use cases did, in order, such as {@code lock user}. */
  final List<String> calls = new ArrayList<>();

  User ada = User.register(ADA, OLD_HASH, Set.of(BUYER));
  User bob = User.register(new Email("bob@example.com"), OLD_HASH, Set.of(BUYER));
  Caller visitor = new Caller.Anonymous();
  Instant now = NOW;
  Result<Unit> mailersAnswer = Result.done();
  boolean hasherIsBusy;

  Runnable whileHashing = () -> {};

  /** As in the shop, one instance of a use case serves all requests. */
  private final Map<Class<?>, Object> useCases = new HashMap<>();

  /** The call that has thrown {@link #outage}, such as {@code store job} or {@code commit}. */
  private String brokenCall = "";

  private RuntimeException outage = OUTAGES.get(0);
  private int callsUntilTheOutage = -1;
  private int locksUntilTheChange;
  private Runnable change = () -> {};

  /** What the open transaction has locked. */
  private final Set<String> locks = new HashSet<>();

  private int depth;

  /** Ada, as each kind of user who may get a link. */
  List<User> kindsOfAda() {
    var invited =
        new User(
            ada.id(), ADA, Optional.empty(), Set.of(SELLER), 0, Optional.empty(), false, false);
    User admin =
        ada.withRoles(Set.of(ADMIN))
            .withVerifiedEmail()
            .withPassword(OLD_HASH, NOW.minusSeconds(9));
    return List.of(ada, invited, admin);
  }

  /** Sends the input to a use case that is built from the fakes. */
  <I extends Request<R>, C, R> Result<R> run(Class<? extends UseCase<I, C, R>> type, I input) {
    UseCase<I, C, R> useCase = type.cast(useCases.computeIfAbsent(type, wiring()::make));
    return new BarePipeline(this)
        .send(useCase, input, input instanceof Job ? new Caller.Shop() : visitor);
  }

  /**
   * Repeats the request, and lets a later call of a port throw an exception each time. That
   * exception must come out of the use case. The last request meets no exception.
   */
  void breakEachCall(Runnable request, Consumer<String> afterEachException) {
    for (int attempt = 0; ; attempt++) {
      outage = OUTAGES.get(attempt % OUTAGES.size());
      callsUntilTheOutage = attempt / OUTAGES.size();
      brokenCall = "";
      Throwable thrown = catchThrowable(request::run);
      callsUntilTheOutage = -1;
      if (brokenCall.isEmpty()) {
        if (thrown != null) {
          throw new AssertionError("The request failed, although every port worked.", thrown);
        }
        return;
      }
      assertThat(thrown)
          .withFailMessage(
              "The call '%s' threw an exception, and the use case did not pass it on.", brokenCall)
          .isSameAs(outage);
      afterEachException.accept(brokenCall);
    }
  }

  /**
   * Lets another request change something just before the use case gets the user's lock. If the use
   * case takes that lock several times, the change comes before the last time.
   */
  void whileWaitingForTheUser(Consumer<Accounts> trial, Runnable otherRequest) {
    var undisturbed = new Accounts();
    trial.accept(undisturbed);
    locksUntilTheChange = Collections.frequency(undisturbed.calls, "lock user");
    change = otherRequest;
  }

  Stored stored() {
    Set<Tally> counting = tallies.stream().filter(it -> it.count() > 0).collect(toSet());
    return new Stored(ada, bob, Set.copyOf(links), counting, List.copyOf(jobs));
  }

  /** Stores a link that is open for {@link #LIFETIME}, and returns its token. */
  Secret addLink(User user, PasswordLink.Purpose purpose) {
    Secret token = Secret.random();
    links.add(new PasswordLink(token.digest(), user.id(), now.plus(LIFETIME), purpose));
    return token;
  }

  /** Stores a tally that has reached its limit. */
  Tally addFullTally(Tally.Of what) {
    var tally = new Tally(what, ADA, 5, now.plusSeconds(60));
    tallies.add(tally);
    return tally;
  }

  Tally tallyOf(Tally.Of what, Email address) {
    return tallies.stream()
        .filter(tally -> tally.what() == what && tally.address().equals(address))
        .findFirst()
        .orElse(Tally.empty(what, address));
  }

  @Override
  public <T> Result<T> atomically(Supplier<Result<T>> work) {
    Runnable rollback = snapshot();
    boolean succeeded = false;
    depth++;
    try {
      Result<T> result = work.get();
      breakAt("commit");
      succeeded = !result.isFailure();
      return result;
    } finally {
      if (!succeeded) rollback.run();
      if (--depth == 0) locks.clear();
    }
  }

  /** Returns an action that puts the stored data back to what it is now. */
  private Runnable snapshot() {
    List<User> users = List.of(ada, bob);
    List<Runnable> tables = List.of(snapshotOf(jobs), snapshotOf(links), snapshotOf(tallies));
    return () -> {
      ada = users.get(0);
      bob = users.get(1);
      tables.forEach(Runnable::run);
    };
  }

  private static <T> Runnable snapshotOf(List<T> table) {
    List<T> rows = List.copyOf(table);
    return () -> {
      table.clear();
      table.addAll(rows);
    };
  }

  private Wiring wiring() {
    Mailer mailer =
        mail -> {
          note("send mail");
          mails.add(mail);
          return mailersAnswer;
        };
    InstantSource time = () -> now;
    return new Wiring(
        this,
        Fakes.partial(Jobs.class, new Queue()),
        mailer,
        time.withZone(ZoneOffset.UTC),
        new LinkLifetimes(LIFETIME),
        new FakeUserLanguages(),
        Fakes.partial(Users.class, new TwoUsers()),
        Fakes.partial(PasswordLinks.class, new Links()),
        Fakes.partial(Tallies.class, new StoredTallies()),
        Fakes.partial(PasswordHasher.class, new Hasher()),
        Fakes.partial(SignIns.class, new Bystanders()),
        Fakes.partial(Customers.class, new Bystanders()),
        Fakes.partial(AccountPages.class, new Bystanders()));
  }

  private void breakAt(String call) {
    if (callsUntilTheOutage-- == 0) {
      brokenCall = call;
      throw outage;
    }
  }

  private void requireLock(String what, String happened) {
    if (!locks.contains(what)) {
      throw new AssertionError(
          happened + " without the lock of the " + what + ". A lock ends with its transaction.");
    }
  }

  private void note(String call) {
    breakAt(call);
    calls.add(depth > 0 ? call + " in a transaction" : call);
  }

  private void noteLock(String what, String row) {
    if (depth == 0) {
      throw new AssertionError(
          "The " + what + " was locked outside a transaction, where a lock holds nothing.");
    }
    breakAt("lock " + what);
    calls.add("lock " + what);
    locks.add(row);
  }

  private static String nameOf(Tally.Of what, Email address) {
    return "tally " + what + " of " + address.value();
  }

  private final class TwoUsers {
    public Optional<User> find(UserId id) {
      breakAt("find user");
      return Stream.of(ada, bob).filter(user -> user.id().equals(id)).findFirst();
    }

    public Optional<User> findByEmail(Email email) {
      note("look up the address");
      return Stream.of(ada, bob).filter(user -> user.email().equals(email)).findFirst();
    }

    public Optional<User> lock(UserId id) {
      noteLock("user", "user");
      if (--locksUntilTheChange == 0) change.run();
      return find(id);
    }

    public void save(User user) {
      requireLock("user", "The user was saved");
      breakAt("save user");
      if (user.id().equals(bob.id())) bob = user;
      else ada = user;
    }
  }

  private final class Queue {
    public void enqueue(Job job) {
      breakAt("store job");
      jobs.add(job);
    }
  }

  private final class Links {
    public Optional<PasswordLink> findByToken(Secret token) {
      breakAt("find link");
      calls.add("find link");
      return links.stream().filter(link -> link.tokenDigest().equals(token.digest())).findFirst();
    }

    public void add(PasswordLink link) {
      requireLock("user", "The link was stored");
      note("add link");
      links.add(link);
    }

    public void voidAllOf(UserId user) {
      requireLock("user", "The links were deleted");
      breakAt("delete links");
      links.removeIf(link -> link.user().equals(user));
    }
  }

  private final class StoredTallies {
    public Tally lock(Tally.Of what, Email address) {
      noteLock("tally", nameOf(what, address));
      return tallyOf(what, address);
    }

    public void save(Tally tally) {
      requireLock(nameOf(tally.what(), tally.address()), "The tally was saved");
      breakAt("save tally");
      tallies.remove(tallyOf(tally.what(), tally.address()));
      tallies.add(tally);
    }
  }

  private final class Hasher {
    public Result<PasswordHash> hash(Password password) {
      note("hash");
      if (hasherIsBusy) return failure(new PasswordHasher.Busy());
      Runnable rival = whileHashing;
      whileHashing = () -> {};
      rival.run();
      return success(new PasswordHash(new Secret("hash of " + password.secret().reveal())));
    }
  }

  private final class Bystanders {
    public void endAllOf(UserId user) {
      breakAt("end sign-ins");
      calls.add("end sign-ins");
    }

    public Optional<Customer> findByUser(UserId user) {
      breakAt("find customer");
      return Optional.empty();
    }

    public Secret resetPassword(Secret token) {
      tokens.add(token);
      return new Secret("http://localhost/reset-password?token=" + token.reveal());
    }
  }
}
