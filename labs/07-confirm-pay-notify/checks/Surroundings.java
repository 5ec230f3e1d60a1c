package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.customer.Profile;
import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.labs.kit.BarePipeline;
import dev.cleanshop.labs.kit.Fakes;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.language.UserLanguages;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.order.AddOrderItem;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.RemoveOrderItem;
import dev.cleanshop.usecases.payment.PaymentGateway;
import dev.cleanshop.usecases.payment.PaymentGateway.Charge;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.usecases.workflow.Retries;
import dev.cleanshop.usecases.workflow.StepObserver;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The fakes around one order, which note what the use cases do to them and in which transaction.
 */
final class Surroundings implements Transactions {
  static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

  /** How often a workflow tries a step. A loop of the learner's own is unlikely to match this. */
  static final int TRIES = 7;

  final InMemoryShop shop = new InMemoryShop();
  final Order order;
  Customer customer;

  /** For each call of the gateway, what held at that moment. */
  final List<Charging> charges = new ArrayList<>();

  /** Each payment that the gateway was asked to refund. */
  final List<PaymentId> refunds = new ArrayList<>();

  /** Each mail that was given to the mailer, whatever it answered. */
  final List<Mail> mails = new ArrayList<>();

  final Map<Job, Integer> transactionOfJob = new HashMap<>();
  int transactionOfLastSave;

  /** How often a workflow has tried a step again. */
  int retries;

  /** Is told of each call of a port, such as {@code lock order}, and may throw an exception. */
  Consumer<String> onCall = call -> {};

  /** How many of the next transactions cannot begin. */
  int failingTransactions;

  Supplier<Result<Unit>> mailersAnswer = Result::done;

  /** If this is present, it answers each charge, and no money moves. */
  Optional<Supplier<Result<Unit>>> gatewaysAnswer = Optional.empty();

  /**
   * What another request does while the next transaction waits for the order's lock. That
   * transaction sees the change only after it has taken the lock.
   */
  Runnable beforeTheNextTransaction = () -> {};

  /** As in the shop, one instance of a use case serves all requests. */
  private final Map<Class<?>, Object> useCases = new HashMap<>();

  private Order beforeTheLock;
  private int transactionsBegun;
  private int transactionOfLastLock;
  private int depth;

  record Charging(Charge charge, boolean paymentStored) {
    PaymentId id() {
      return charge.id();
    }
  }

  Surroundings(PaymentMethod method) {
    this(method, "10.00");
  }

  Surroundings(PaymentMethod method, String total) {
    this(anOrder(method, aLine("LAPTOP", total, 1)));
  }

  Surroundings(Order order) {
    this.order = order;
    customer =
        new Customer(
            order.placement().customerId(),
            UserId.random(),
            new Email("ada@example.com"),
            Profile.named("Ada"));
    shop.catalog.put(aProduct("LAPTOP", "10.00", 0));
    shop.catalog.put(aProduct("MOUSE", "10.00", 1));
    shop.orders.add(order);
  }

  /** As in the shop, the caller's id is equal to the order's, but is not the same object. */
  Caller owner() {
    var id = new CustomerId(customer.id().value());
    return new Caller.SignedIn(
        customer.userId(), Set.of(Role.BUYER), Optional.of(id), Optional.empty());
  }

  String id() {
    return order.id().value().toString();
  }

  Order stored() {
    return shop.orders.find(order.id()).orElseThrow();
  }

  /** Stores the order with this status, and no job. A cancelled order was confirmed first. */
  void moveTo(OrderStatus status) {
    shop.orders.save(orderThatIs(status));
  }

  private Order orderThatIs(OrderStatus status) {
    Result<Order> moved =
        switch (status) {
          case PENDING -> Result.success(order);
          case PROCESSING ->
              order.openPayment(PaymentId.random()).flatMap(it -> it.confirm(it.payment(), NOW));
          case SHIPPED -> orderThatIs(PROCESSING).ship("TRACK-1", NOW);
          case DELIVERED -> orderThatIs(SHIPPED).deliver(NOW);
          case COMPLETED -> orderThatIs(DELIVERED).complete(NOW);
          case CANCELLED -> orderThatIs(PROCESSING).cancel(CancelReason.BY_SHOP, NOW);
        };
    return moved.orElseThrow();
  }

  /** What the gateway holds, such as {@code 10.00 CAPTURED}. */
  List<String> ledger() {
    return shop.gateway.payments(Optional.empty(), 9).stream()
        .map(payment -> payment.amount() + " " + payment.status())
        .toList();
  }

  Result<OrderView> confirm(String token) {
    return confirm(token, owner());
  }

  Result<OrderView> confirm(String token, Caller caller) {
    var body = token == null ? null : new ConfirmOrder.Body(new Secret(token), null);
    try {
      return run(ConfirmOrder.class, new ConfirmOrder.Input(id(), body), caller);
    } catch (NoSuchElementException thrown) {
      if (token != null && !token.isBlank()) throw thrown;
      throw new AssertionError(
          "A request without a token ended with a NoSuchElementException. Each charge needs a token, also if the order already has a payment id. Decide this on the order that OrderChanges.apply gives you.");
    }
  }

  Result<OrderView> confirmExpecting(String total) {
    return run(
        ConfirmOrder.class,
        new ConfirmOrder.Input(
            id(), new ConfirmOrder.Body(new Secret("tok_ok"), new BigDecimal(total))),
        owner());
  }

  void addAMouse() {
    run(AddOrderItem.class, new AddOrderItem.Input(id(), new ItemInput("MOUSE", 1L)), owner())
        .orElseThrow();
  }

  void removeTheMouse() {
    run(RemoveOrderItem.class, new RemoveOrderItem.Input(id(), "MOUSE"), owner()).orElseThrow();
  }

  /** Leaves the order with a higher total, and with a payment that has taken no money. */
  void addAMouseAndFailToPay() {
    addAMouse();
    confirm("tok_declined");
  }

  void cancel() {
    run(CancelOrder.class, new CancelOrder.Input(id()), owner()).orElseThrow();
  }

  /** Sends the input to a use case that is built from the fakes. */
  <I extends Request<R>, C, R> Result<R> run(
      Class<? extends UseCase<I, C, R>> type, I input, Caller caller) {
    UseCase<I, C, R> useCase = type.cast(useCases.computeIfAbsent(type, wiring()::make));
    return new BarePipeline(this).send(useCase, input, caller);
  }

  @Override
  public <T> Result<T> atomically(Supplier<Result<T>> work) {
    if (depth == 0) letTheOtherRequestRun();
    if (failingTransactions > 0) {
      failingTransactions--;
      throw new IllegalStateException("The database is gone");
    }
    if (depth++ == 0) transactionsBegun++;
    try {
      return shop.atomically(() -> work.get().onSuccess(value -> onCall.accept("commit")));
    } finally {
      depth--;
    }
  }

  private void letTheOtherRequestRun() {
    Order before = stored();
    Runnable otherRequest = beforeTheNextTransaction;
    beforeTheNextTransaction = () -> {};
    otherRequest.run();
    beforeTheLock = before;
  }

  private Wiring wiring() {
    Mailer mailer =
        mail -> {
          requireNoTransaction("The mail was sent");
          onCall.accept("send mail");
          mails.add(mail);
          return mailersAnswer.get();
        };
    return new Wiring(
        this,
        mailer,
        Fakes.partial(UserLanguages.class, new WatchedLanguages()),
        shop.catalog,
        shop.pricing,
        shop.adjuster,
        shop.clock,
        ZONE,
        new RetriesWithoutPause(),
        StepObserver.NONE,
        Duration.ofMinutes(30),
        Fakes.partial(Orders.class, new WatchedOrders()),
        Fakes.partial(PaymentGateway.class, new WatchedGateway()),
        Fakes.partial(Jobs.class, new WatchedJobs()),
        Fakes.partial(Customers.class, new OneCustomer()));
  }

  private void requireNoTransaction(String remoteCall) {
    if (depth > 0) throw new AssertionError(remoteCall + " inside a transaction.");
  }

  private final class RetriesWithoutPause implements Retries {
    @Override
    public <T> Result<T> run(Supplier<Result<T>> attempt, Predicate<Result<T>> worthAnotherTry) {
      Result<T> result = attempt.get();
      for (int tries = 1; tries < TRIES && worthAnotherTry.test(result); tries++) {
        retries++;
        result = attempt.get();
      }
      return result;
    }
  }

  private final class WatchedOrders {
    public Optional<Order> find(OrderId id) {
      onCall.accept("find order");
      boolean waitsForTheLock = depth > 0 && transactionOfLastLock != transactionsBegun;
      return waitsForTheLock && id.equals(order.id())
          ? Optional.of(beforeTheLock)
          : shop.orders.find(id);
    }

    public Optional<Order> lock(OrderId id) {
      if (depth == 0) {
        throw new AssertionError(
            "The order was locked outside a transaction, where a lock holds nothing.");
      }
      onCall.accept("lock order");
      transactionOfLastLock = transactionsBegun;
      return shop.orders.find(id);
    }

    public void save(Order changed) {
      if (depth == 0 || transactionOfLastLock != transactionsBegun) {
        throw new AssertionError(
            "The order was saved without its lock. OrderChanges.apply takes it.");
      }
      onCall.accept("save order");
      transactionOfLastSave = transactionsBegun;
      shop.orders.save(changed);
    }
  }

  private final class WatchedGateway {
    public Result<Unit> charge(Charge charge) {
      requireNoTransaction("The card was charged");
      onCall.accept("charge");
      charges.add(new Charging(charge, stored().holds(charge.id())));
      return gatewaysAnswer.map(Supplier::get).orElseGet(() -> shop.gateway.charge(charge));
    }

    public Result<Unit> refund(PaymentId id) {
      requireNoTransaction("The payment was refunded");
      refunds.add(id);
      return shop.gateway.refund(id);
    }
  }

  private final class WatchedJobs {
    public void enqueue(Job job) {
      onCall.accept("store job");
      transactionOfJob.put(job, depth > 0 ? transactionsBegun : -1);
      shop.jobs.enqueue(job);
    }
  }

  private final class WatchedLanguages {
    public Optional<Locale> find(UserId user) {
      onCall.accept("find language");
      return shop.languages.find(user);
    }
  }

  private final class OneCustomer {
    public Optional<Customer> find(CustomerId id) {
      onCall.accept("find customer");
      return Optional.of(customer).filter(it -> it.id().equals(id));
    }
  }
}
