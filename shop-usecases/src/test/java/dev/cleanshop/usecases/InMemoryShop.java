package dev.cleanshop.usecases;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.Fixtures;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.pricing.policy.PricingRules;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.account.AccountMails;
import dev.cleanshop.usecases.account.AccountView;
import dev.cleanshop.usecases.account.Callers;
import dev.cleanshop.usecases.account.LinkLifetimes;
import dev.cleanshop.usecases.account.LogIn;
import dev.cleanshop.usecases.account.PasswordChanges;
import dev.cleanshop.usecases.account.PasswordChecks;
import dev.cleanshop.usecases.account.Register;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.usecases.account.SendAccountNotice;
import dev.cleanshop.usecases.account.SendPasswordLink;
import dev.cleanshop.usecases.account.SendVerificationLink;
import dev.cleanshop.usecases.account.SignInChanges;
import dev.cleanshop.usecases.account.TokensView;
import dev.cleanshop.usecases.cart.CartViews;
import dev.cleanshop.usecases.catalog.ProductChanges;
import dev.cleanshop.usecases.job.FakeJobs;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.JobHandler;
import dev.cleanshop.usecases.language.FakeUserLanguages;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.order.Idempotency;
import dev.cleanshop.usecases.order.OrderChanges;
import dev.cleanshop.usecases.order.OrderEvents;
import dev.cleanshop.usecases.order.RefundPayment;
import dev.cleanshop.usecases.order.SendOrderMail;
import dev.cleanshop.usecases.order.SettlePayment;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.FakeTelemetry;
import dev.cleanshop.usecases.pipeline.FakeTransactions;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import dev.cleanshop.usecases.pricing.PriceAdjuster;
import dev.cleanshop.usecases.pricing.Pricing;
import dev.cleanshop.usecases.workflow.FakeRetries;
import dev.cleanshop.usecases.workflow.StepObserver;
import dev.cleanshop.usecases.workflow.Workflows;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * The shop without a framework: a fake for each port, and the real application services on top of
 * them. A test builds the use case that it is about, and gives it to {@link #run}. The contract
 * tests check that the fakes behave like the real adapters.
 */
public final class InMemoryShop implements Transactions {

  public static final Secret PASSWORD = new Secret("a long enough pass phrase");

  private static final Logger PIPELINE_LOG = Logger.getLogger(Pipeline.class.getName());

  public final FakeClock clock = new FakeClock();
  public final Currency currency = Fixtures.NO_TAX.currency();
  public final FakeCatalog catalog = new FakeCatalog();
  public final FakeProducts products = new FakeProducts(catalog);
  public final FakeCarts carts = new FakeCarts();
  public final FakeCustomers customers = new FakeCustomers();
  public final FakeOrders orders = new FakeOrders(customers);
  public final FakePurchaseHistory history = new FakePurchaseHistory(orders);
  public final FakeIdempotencyKeys keys = new FakeIdempotencyKeys();
  public final FakeGateway gateway = new FakeGateway();
  public final FakeUsers users = new FakeUsers();
  public final FakeOutsideIdentities identities = new FakeOutsideIdentities();
  public final FakeSignIns signIns = new FakeSignIns();
  public final FakePasswordLinks links = new FakePasswordLinks();
  public final FakeUserLanguages languages = new FakeUserLanguages();
  public final FakeTallies tallies = new FakeTallies();
  public final FakeHasher hasher = new FakeHasher();
  public final FakeAccessTokens accessTokens = new FakeAccessTokens(users, clock);
  public final FakeJobs jobs = new FakeJobs();
  public final FakeMailer mailer = new FakeMailer();
  public final FakeRetries retries = new FakeRetries();
  public final FakeTelemetry telemetry = new FakeTelemetry();
  private final FakeTransactions transactions = new FakeTransactions();

  public final ProductChanges productChanges = new ProductChanges(products, currency);
  public final OrderEvents events = new OrderEvents(catalog, jobs, Duration.ofMinutes(30));
  public final OrderChanges changes = new OrderChanges(orders, events);
  public final Idempotency idempotency = new Idempotency(keys, clock);
  public final Workflows workflows = new Workflows(this, retries, jobs, StepObserver.NONE);
  public final RefundPayment refunds = new RefundPayment(changes, gateway, this);
  public final SettlePayment settlements =
      new SettlePayment(orders, changes, gateway, jobs, this, clock);
  public final Callers callers = new Callers(users, customers);
  public final SignInChanges signInChanges =
      new SignInChanges(users, signIns, callers, accessTokens, clock);
  public final PasswordChecks passwordChecks =
      new PasswordChecks(users, tallies, hasher, this, clock);
  public final PasswordChanges passwordChanges =
      new PasswordChanges(users, signIns, links, jobs, clock);

  public final PriceAdjuster adjuster;
  public final Pricing pricing;
  public final CartViews cartViews;
  public final Checkout checkout;
  private final ZoneId zone;

  /** A shop without pricing rules, in the time zone UTC. */
  public InMemoryShop() {
    this(PricingRules.NONE, ZoneOffset.UTC);
  }

  /** A shop with these pricing rules. The time zone decides when a sale or a weekend begins. */
  public InMemoryShop(PricingRules rules, ZoneId zone) {
    this.zone = zone;
    adjuster = new PriceAdjuster(rules, history, clock, zone);
    pricing = new Pricing(catalog, Fixtures.NO_TAX, adjuster);
    cartViews = new CartViews(catalog, currency, adjuster);
    checkout = new Checkout(pricing, catalog, orders, events, clock, customers);

    // The gateway and the mailer stand for other machines, so a rollback does not change them.
    Stream.<Map<?, ?>>of(
            catalog.products,
            carts.stored,
            orders.stored,
            history.earlier,
            keys.stored,
            users.stored,
            identities.stored,
            customers.stored,
            signIns.stored,
            links.stored,
            tallies.stored)
        .forEach(transactions::protect);
    jobs.takePartIn(transactions);
  }

  /** Stores a user with the usual {@link #PASSWORD}. A buyer is also stored as a customer. */
  public Caller.SignedIn signUp(String email, Role... roles) {
    User user = User.register(new Email(email), FakeHasher.hashOf(PASSWORD), Set.of(roles));
    return callers.of(users.add(user).orElseThrow());
  }

  public Result<AccountView> register(String email) {
    return run(
        new Register(users, customers, tallies, hasher, this, jobs),
        new Register.Input(email, PASSWORD, "A Buyer"),
        new Caller.Anonymous());
  }

  public Result<TokensView> logIn(String email, Secret password) {
    return run(
        new LogIn(passwordChecks, signInChanges),
        new LogIn.Input(email, password),
        new Caller.Anonymous());
  }

  public Result<Unit> resetPassword(Secret token, Secret password) {
    return run(
        new ResetPassword(links, users, tallies, hasher, passwordChanges, this, clock),
        new ResetPassword.Input(token, password),
        new Caller.Anonymous());
  }

  /**
   * Runs the jobs that are due, and the jobs that those cause, as the job workers would. Pass the
   * handler of a job that is not listed here.
   */
  public void runJobs(JobHandler<?, ?>... more) {
    var mails = new AccountMails(customers, mailer, languages);
    var lifetimes = new LinkLifetimes(Duration.ofMinutes(30));
    List<UseCase<?, ?, ?>> usual =
        List.of(
            refunds,
            settlements,
            new ExpireOrder(changes, clock),
            new SendOrderMail(orders, customers, languages, mailer, zone),
            new SendAccountNotice(users, mails, mailer),
            new SendVerificationLink(users, links, mails, mailer, clock),
            new SendPasswordLink(users, links, lifetimes, mails, mailer, this, clock));
    List<UseCase<?, ?, ?>> handlers = Stream.concat(usual.stream(), Stream.of(more)).toList();
    Set<Class<?>> known = new Pipeline(List.of(), handlers, Set.of()).requestTypes();

    for (List<Job> due = jobs.takeDue(clock.instant());
        !due.isEmpty();
        due = jobs.takeDue(clock.instant())) {
      assertThat(due)
          .as("Pass the handler of this job to runJobs")
          .allMatch(job -> known.contains(job.getClass()));
      due.forEach(job -> send(handlers, job, Context.ofShop()).orElseThrow());
    }
  }

  public static Caller aBuyer() {
    return new Caller.SignedIn(
        UserId.random(), Set.of(BUYER), Optional.of(CustomerId.random()), Optional.empty());
  }

  public static Caller anAdmin() {
    return new Caller.SignedIn(UserId.random(), Set.of(ADMIN), Optional.empty(), Optional.empty());
  }

  /** Sends the input to the use case through the real pipeline. */
  public <I extends Request<R>, C, R> Result<R> run(
      UseCase<I, C, R> useCase, I input, Caller caller) {
    return send(List.of(useCase), input, new Context(caller, "test", List.of()));
  }

  private <R> Result<R> send(List<UseCase<?, ?, ?>> useCases, Request<R> request, Context context) {
    var pipeline = new Pipeline(Pipeline.standardBehaviours(telemetry, this), useCases, Set.of());
    // The pipeline logs every request. Other tests read that log, so it is off only for this call.
    Level before = PIPELINE_LOG.getLevel();
    PIPELINE_LOG.setLevel(Level.OFF);
    try {
      return pipeline.send(request, context);
    } finally {
      PIPELINE_LOG.setLevel(before);
    }
  }

  @Override
  public <T> Result<T> atomically(Supplier<Result<T>> work) {
    return transactions.atomically(work);
  }
}
