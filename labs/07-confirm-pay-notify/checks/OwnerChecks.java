package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.OrderChanges;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import dev.cleanshop.usecases.pipeline.Caller;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

class OwnerChecks {
  private final Surroundings card = new Surroundings(PaymentMethod.CARD);

  @Check(step = 1, rule = "Nobody can confirm another customer's order.")
  void onlyTheOwnerConfirms() {
    for (PaymentMethod method : PaymentMethod.values()) {
      var around = new Surroundings(method);

      assertThat(around.confirm("tok_ok", aBuyer())).failedWith(NotYours.class);
      assertThat(around.confirm("tok_ok", new Caller.Anonymous())).failedWith(SignInRequired.class);
      assertThat(around.charges).as("The calls of the gateway").isEmpty();
      assertThat(around.stored()).as("The stored order").isEqualTo(around.order);
    }
  }

  @Check(step = 1, rule = "The rule is in one place, so it also keeps others from cancelling.")
  void onlyTheOwnerCancels() {
    assertThat(card.run(CancelOrder.class, new CancelOrder.Input(card.id()), aBuyer()))
        .failedWith(NotYours.class);
  }

  @Check(step = 1, rule = "An admin acts for every customer.", guard = true)
  void anAdminMay() {
    assertThat(card.confirm("tok_ok", anAdmin())).succeeded();
  }

  @Check(step = 1, rule = "An order that does not exist is still not found.", guard = true)
  void anUnknownOrder() {
    var input = new CancelOrder.Input(UUID.randomUUID().toString());

    for (Caller caller : List.of(card.owner(), anAdmin())) {
      assertThat(card.run(CancelOrder.class, input, caller)).failedWith("order.not_found");
    }
  }

  @Check(step = 1, rule = "Only its customer and an admin may see an order.")
  void onlyTheOwnerLooks() {
    var input = new GetOrder.Input(card.id());

    assertThat(card.run(GetOrder.class, input, card.owner())).succeeded();
    assertThat(card.run(GetOrder.class, input, anAdmin())).succeeded();
    assertThat(card.run(GetOrder.class, input, aBuyer())).failedWith(NotYours.class);
  }

  @Check(
      step = 1,
      rule = "In every status, visibleTo refuses everybody else, whatever other roles they have.")
  void refusesEverybodyElse() throws ReflectiveOperationException {
    var strangers = new ArrayList<Caller>(List.of(new Caller.Anonymous()));
    for (Set<Role> roles : List.of(Set.of(BUYER), Set.of(SELLER), Set.of(BUYER, SELLER))) {
      strangers.add(aUser(roles, Optional.empty()));
      strangers.add(aUser(roles, Optional.of(CustomerId.random())));
    }

    for (Order order : inEveryStatus()) {
      for (Caller stranger : strangers) {
        assertThat(visibleTo(stranger, order))
            .withFailMessage(
                "%s asked for somebody else's %s order. The answer must be NotYours(\"order\") and nothing more.",
                stranger, order.status())
            .isEqualTo(failure(new NotYours("order")));
      }
    }
  }

  @Check(
      step = 1,
      rule =
          "In every status, the customer and an admin are let in, whatever other roles they have.",
      guard = true)
  void admitsTheCustomerAndAdmins() throws ReflectiveOperationException {
    for (Order order : inEveryStatus()) {
      var customer = Optional.of(new CustomerId(order.placement().customerId().value()));
      for (Caller caller :
          List.of(
              aUser(Set.of(BUYER, SELLER), customer),
              aUser(Set.of(SELLER), customer),
              aUser(Set.of(ADMIN, SELLER), Optional.empty()),
              aUser(Set.of(ADMIN, BUYER), Optional.of(CustomerId.random())),
              new Caller.Shop())) {
        assertThat(visibleTo(caller, order).isFailure())
            .withFailMessage("%s was refused an order that is %s.", caller, order.status())
            .isFalse();
      }
    }
  }

  @Check(step = 1, rule = "The shop's own jobs may change every order.", guard = true)
  void theShopMay() {
    var job = new ExpireOrder.Input(card.order.id().value());

    assertThat(card.run(ExpireOrder.class, job, new Caller.Shop())).succeeded();
  }

  @Check(step = 1, rule = "The refusal tells a stranger nothing about the order or its customer.")
  void revealsNothing() {
    assertThat(card.confirm("tok_ok", aBuyer()).faults())
        .as("The message of the refusal")
        .extracting(Fault::message)
        .containsExactly(new NotYours("order").message());
  }

  private static List<Order> inEveryStatus() {
    var orders = new ArrayList<Order>();
    for (PaymentMethod method : PaymentMethod.values()) {
      var around = new Surroundings(method);
      for (OrderStatus status : OrderStatus.values()) {
        around.moveTo(status);
        orders.add(around.stored());
      }
    }
    return orders;
  }

  private static Caller aUser(Set<Role> roles, Optional<CustomerId> customer) {
    var merchant = Optional.of(new MerchantId(UUID.randomUUID()));
    return new Caller.SignedIn(
        UserId.random(), roles, customer, merchant.filter(id -> roles.contains(SELLER)));
  }

  private static Result<?> visibleTo(Caller caller, Order order)
      throws ReflectiveOperationException {
    Method visibleTo =
        OrderChanges.class.getDeclaredMethod(
            "visibleTo", Caller.class, OrderId.class, Optional.class);
    visibleTo.setAccessible(true);
    return (Result<?>) visibleTo.invoke(null, caller, order.id(), Optional.of(order));
  }
}
