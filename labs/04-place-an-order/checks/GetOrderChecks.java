package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderFault.OrderNotFound;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

class GetOrderChecks {
  private final InMemoryShop shop = new InMemoryShop();
  private final Spy<Orders> orders = new Spy<>(Orders.class, shop.orders);
  private final Order order = anOrder();
  private final Optional<CustomerId> owner = Optional.of(order.placement().customerId());
  private GetOrder getOrder;

  @BeforeEach
  void storeTheOrder() {
    shop.orders.add(order);
    getOrder =
        new Wiring(orders.port(), shop.customers, shop.events, shop.clock).make(GetOrder.class);
  }

  @Check(
      step = 6,
      rule = "The use case itself asks a stranger to sign in, before its handler runs.")
  void strangersAreTurnedAway() {
    assertThat(getOrder.access().check(new Caller.Anonymous())).failedWith(SignInRequired.class);
  }

  @Check(
      step = 6,
      rule = "The order's customer sees it whatever their roles, and so does an admin.")
  void showsTheWholeOrder() {
    OrderView view = OrderView.of(order);

    assertThat(getAs(user(owner, Role.BUYER))).as("The buyer").succeededWith(view);
    assertThat(getAs(user(owner, Role.SELLER))).as("The former buyer").succeededWith(view);
    assertThat(getAs(user(owner, Role.BUYER, Role.SELLER)))
        .as("The buyer who also sells")
        .succeededWith(view);
    assertThat(getAs(user(Optional.empty(), Role.SELLER, Role.ADMIN)))
        .as("An admin who also sells")
        .succeededWith(view);
    assertThat(getAs(anAdmin())).as("An admin").succeededWith(view);
    assertThat(getAs(user(Optional.of(CustomerId.random()), Role.BUYER, Role.ADMIN)))
        .as("An admin who is also a customer")
        .succeededWith(view);
  }

  @Check(step = 6, rule = "The use case refuses every other user, with or without a customerId.")
  void refusesOtherUsers() {
    assertThat(getAs(aBuyer())).as("Another buyer").failedWith(NotYours.class);
    assertThat(getAs(user(Optional.empty(), Role.SELLER)))
        .as("A seller")
        .failedWith(NotYours.class);
    assertThat(getAs(user(Optional.of(CustomerId.random()), Role.BUYER, Role.SELLER)))
        .as("A seller who is also a customer")
        .failedWith(NotYours.class);
  }

  @Check(step = 6, rule = "A refusal tells nothing about the order's customer.")
  void leaksNothing() {
    assertThat(getAs(aBuyer()).faults().stream().map(Fault::message))
        .as("The message of the refusal")
        .singleElement(STRING)
        .doesNotContain(owner.orElseThrow().value().toString(), order.placement().recipient());

    List<Fault> refusal = getAs(aBuyer()).faults();
    var graces =
        new Placement(
            order.id(),
            order.placement().number(),
            shop.signUp("grace@example.com", Role.BUYER).customerId().orElseThrow(),
            new Address("1 Rue Haute", "Lyon", Optional.empty(), Optional.empty(), "France"),
            PaymentMethod.CARD,
            "Grace Hopper",
            Optional.empty());
    shop.orders.save(Order.place(graces, order.quote(), NOW));

    assertThat(getAs(aBuyer()).faults().stream().map(Fault::details))
        .as("The whole refusal, which must be the same if the order has another customer")
        .containsExactlyElementsOf(refusal.stream().map(Fault::details).toList());
  }

  @Check(step = 6, rule = "The same rules hold in every status, and for every later request.")
  void treatsEveryStatusAlike() {
    Order confirmed = order.confirm(Optional.empty(), NOW).orElseThrow();
    Order shipped = confirmed.ship("TRACK-1", NOW).orElseThrow();
    Order delivered = shipped.deliver(NOW).orElseThrow();
    shop.clock.moveOn(Duration.ofDays(800));

    for (Order stored :
        List.of(
            order,
            confirmed,
            shipped,
            delivered,
            delivered.complete(NOW).orElseThrow(),
            order.cancel(NOW).orElseThrow())) {
      shop.orders.save(stored);
      for (Caller allowed : List.of(user(owner, Role.BUYER), anAdmin())) {
        assertThat(getAs(allowed))
            .as("An order that is %s", stored.status())
            .succeededWith(OrderView.of(stored));
      }
      assertThat(getAs(aBuyer()))
          .as("Another buyer, for an order that is %s", stored.status())
          .failedWith(NotYours.class);
    }
    assertThat(orders.calls()).as("The methods of Orders that were called").containsOnly("find");
    assertThat(shop.jobs.dueBy(Instant.MAX)).as("The jobs that the query has caused").isEmpty();
  }

  @Check(step = 6, rule = "The fault for an unknown order names its id.")
  void namesTheUnknownId() {
    OrderId id = OrderId.random();

    for (Caller caller : List.of(anAdmin(), aBuyer(), user(Optional.empty(), Role.SELLER))) {
      assertThat(shop.run(getOrder, new GetOrder.Input(id.value().toString()), caller).faults())
          .as("The faults for a user with the roles %s", caller.roles())
          .containsExactly(new OrderNotFound(id));
    }
  }

  @Check(step = 6, rule = "Validation refuses a bad or missing id, and does not read the orders.")
  void validatesTheId() {
    String id = order.id().value().toString();
    for (String bad :
        List.of(
            "42",
            "1-2-3-4-5",
            id + "0",
            id.substring(1),
            id.replace("-", ""),
            " " + id,
            "{" + id + "}")) {
      assertThat(getOrder.validate(new GetOrder.Input(bad)))
          .as("Validating '%s', which OrderId.parse refuses", bad)
          .failedWith("input.malformed at id");
    }
    assertThat(getOrder.validate(new GetOrder.Input(null))).failedWith("input.required at id");
    assertThat(
            getOrder.validate(new GetOrder.Input(" ")).faults().stream()
                .map(fault -> fault.details().field()))
        .as("The fields of the faults for a blank id")
        .containsExactly(Optional.of("id"));
    for (String spelling : List.of(id, id.toUpperCase(Locale.ROOT))) {
      assertThat(getOrder.validate(new GetOrder.Input(spelling))).succeededWith(order.id());
    }
    assertThat(orders.calls()).as("The methods of Orders that were called").isEmpty();
  }

  @Check(step = 6, rule = "A query reads the order as it is now, and locks and changes nothing.")
  void onlyReads() {
    assertThat(getAs(anAdmin())).succeeded();
    Order cancelled = order.cancel(NOW).orElseThrow();
    shop.orders.save(cancelled);

    assertThat(getAs(anAdmin()))
        .as("After it was cancelled")
        .succeededWith(OrderView.of(cancelled));
    assertThat(orders.calls()).as("The methods of Orders that were called").containsOnly("find");
    assertThat(getOrder.transactional())
        .withFailMessage("GetOrder asks for a transaction. A Query needs none.")
        .isFalse();
  }

  @Check(step = 6, rule = "A broken database does not look like an unknown order.")
  void hidesNoException() {
    RuntimeException outage = orders.breakAt("find");

    assertThat(catchThrowable(() -> getAs(anAdmin())))
        .withFailMessage("Orders threw an exception, and it did not come out of GetOrder.")
        .isSameAs(outage);
  }

  private Result<OrderView> getAs(Caller caller) {
    return shop.run(getOrder, new GetOrder.Input(order.id().value().toString()), caller);
  }

  private static Caller user(Optional<CustomerId> customer, Role... roles) {
    Optional<MerchantId> merchant =
        Optional.of(new MerchantId(UUID.randomUUID()))
            .filter(id -> Set.of(roles).contains(Role.SELLER));
    return new Caller.SignedIn(UserId.random(), Set.of(roles), customer, merchant);
  }
}
