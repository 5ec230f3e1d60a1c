package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static dev.cleanshop.core.order.PaymentMethod.INVOICE;
import static dev.cleanshop.core.pricing.ShippingOption.EXPRESS;
import static dev.cleanshop.core.pricing.ShippingOption.STANDARD;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.Idempotency;
import dev.cleanshop.usecases.order.IdempotencyKeys;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.PlaceOrder;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pricing.ItemInput;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

class HandlerChecks {
  private static final PostalAddress HOME = PostalAddress.of(anAddress());

  private final InMemoryShop shop = new InMemoryShop();
  private final Spy<Orders> orders = new Spy<>(Orders.class, shop.orders);
  private final Caller buyer = shop.signUp("ada@example.com", Role.BUYER);
  private final UUID buyersId = buyer.customerId().orElseThrow().value();
  private final Spy<Customers> customers = new Spy<>(Customers.class, shop.customers);
  private final Spy<IdempotencyKeys> keys = new Spy<>(IdempotencyKeys.class, shop.keys);
  private PlaceOrder placeOrder = newHandler();

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("MOUSE", "29.99", 10));
  }

  @Check(
      step = 3,
      rule = "The handler places the order for the caller, and says that it created something.")
  void answersWithAView() {
    Result<OrderView> placed = orderAs(buyer, null, null, mice(2));

    assertThat(placed).succeededAs(CREATED);
    OrderView view = placed.orElseThrow();
    assertThat(view.customerId()).as("The order's customer").isEqualTo(buyersId);
    assertThat(shop.orders.find(new OrderId(view.id())).map(OrderView::of))
        .as("The view of the stored order")
        .contains(view);
    assertThat(shop.jobs.dueBy(Instant.MAX)).as("The timers that cancel the order").hasSize(1);
  }

  @Check(step = 3, rule = "All items and terms of the command reach Checkout.")
  void passesOnTheCommand() {
    shop.catalog.put(aProduct("LAPTOP", "999.99", 5));
    List<ItemInput> items = List.of(mice(2), new ItemInput("LAPTOP", 1L));
    var body = new PlaceOrder.Body(items, HOME, STANDARD, CARD, null, null, "Grace");
    var tooLow = new PlaceOrder.Body(items, HOME, STANDARD, CARD, BigDecimal.ONE, null, null);

    OrderView view = send(body, null, buyer).orElseThrow();

    assertThat(view)
        .as("The subtotal and the terms of the order")
        .extracting(
            OrderView::subtotal,
            OrderView::shippingAddress,
            OrderView::shippingOption,
            OrderView::paymentMethod,
            OrderView::recipient)
        .containsExactly(new BigDecimal("1059.97"), HOME, STANDARD, CARD, "Grace");
    assertThat(send(tooLow, null, buyer)).failedWith("order.price_changed at expectedTotal");
  }

  @Check(step = 3, rule = "A buyer can name themselves as the customer, but nobody else.")
  void ordersOnlyForTheCaller() {
    Caller other = shop.signUp("grace@example.com", Role.BUYER);

    assertThat(orderAs(other, buyersId, null, mice(1))).failedWith(NotYours.class);
    assertThat(orderAs(other, UUID.randomUUID(), null, mice(1))).failedWith(NotYours.class);
    assertThat(orderAs(buyer, buyersId, null, mice(1))).succeeded();
    assertThat(
            orderAs(
                shop.signUp("shop@example.com", Role.BUYER, Role.SELLER),
                buyersId,
                "key-1",
                mice(1)))
        .as("A buyer who is also a seller")
        .failedWith(NotYours.class);
  }

  @Check(step = 3, rule = "An admin orders for an existing customer, and must name one.")
  void anAdminNamesTheCustomer() {
    assertThat(orderAs(anAdmin(), buyersId, null, mice(1)).map(OrderView::customerId))
        .succeededWith(buyersId);
    Caller buyingAdmin = shop.signUp("admin@example.com", Role.BUYER, Role.ADMIN);
    assertThat(orderAs(buyingAdmin, buyersId, "key-1", mice(1)).map(OrderView::customerId))
        .as("The customer whom an admin names, if the admin is a customer too")
        .succeededWith(buyersId);
    assertThat(orderAs(anAdmin(), null, null, mice(1))).failedWith("input.required at customerId");
    assertThat(orderAs(anAdmin(), UUID.randomUUID(), null, mice(1)))
        .failedWith("customer.not_found at customerId");
  }

  @Check(
      step = 3,
      rule = "A retry gets the same answer and takes no more stock, also after a restart.")
  void aRetryPlacesNothing() {
    OrderView first = orderAs(buyer, null, "key-1", mice(2)).orElseThrow();

    assertThat(orderAs(buyer, null, "key-1", mice(2))).succeededAs(CREATED).succeededWith(first);
    assertThat(shop.catalog.stockOf("MOUSE")).as("The mice left, of 10").isEqualTo(8);

    placeOrder = newHandler();
    shop.catalog.put(aProduct("MOUSE", "35.00", 0));
    assertThat(orderAs(buyer, null, "key-1", mice(2)))
        .as("A retry that reaches a new PlaceOrder, after the mice have sold out")
        .succeededAs(CREATED)
        .succeededWith(first);
    assertThat(orders.calls()).as("The methods of Orders that were called").containsOnlyOnce("add");
  }

  @Check(step = 3, rule = "A key stands for one request of one user. Without a key, each is new.")
  void onlyARetryIsARetry() {
    Caller other = shop.signUp("grace@example.com", Role.BUYER);

    List<UUID> ids =
        Stream.of(
                orderAs(buyer, null, "key-1", mice(1)),
                orderAs(other, null, "key-1", mice(1)),
                orderAs(buyer, null, null, mice(1)),
                orderAs(buyer, null, null, mice(1)))
            .map(placed -> placed.orElseThrow().id())
            .toList();

    assertThat(ids).as("The ids of four orders").doesNotHaveDuplicates();
    assertThat(orderAs(buyer, null, "key-1", mice(2)))
        .as("The same key with other items")
        .failedWith(Idempotency.KeyReused.class);
  }

  @Check(step = 3, rule = "A request that differs in any part cannot use the same key.")
  void comparesTheWholeRequest() {
    Caller admin = anAdmin();
    String ada = buyersId.toString();
    String grace =
        shop.signUp("grace@example.com", Role.BUYER).customerId().orElseThrow().value().toString();
    List<ItemInput> items = List.of(mice(1));
    var lyon = new PostalAddress("1 Rue Haute", "Lyon", null, null, "France");
    assertThat(orderAs(admin, buyersId, "key-1", mice(1))).succeeded();

    for (PlaceOrder.Body other :
        List.of(
            new PlaceOrder.Body(items, lyon, EXPRESS, INVOICE, null, ada, null),
            new PlaceOrder.Body(items, HOME, STANDARD, INVOICE, null, ada, null),
            new PlaceOrder.Body(items, HOME, EXPRESS, CARD, null, ada, null),
            new PlaceOrder.Body(items, HOME, EXPRESS, INVOICE, BigDecimal.ONE, ada, null),
            new PlaceOrder.Body(items, HOME, EXPRESS, INVOICE, null, grace, null),
            new PlaceOrder.Body(items, HOME, EXPRESS, INVOICE, null, ada, "Grace"))) {
      assertThat(send(other, "key-1", admin))
          .as("The same key with %s", other)
          .failedWith(Idempotency.KeyReused.class);
    }
  }

  @Check(step = 3, rule = "The faults of Checkout are returned as they are, and cause a rollback.")
  void passesOnTheFaults() {
    shop.catalog.put(aProduct("LAPTOP", "999.99", 5));
    var teapot = new ItemInput("TEAPOT", 1L);
    var kettle = new ItemInput("KETTLE", 1L);
    List<ItemInput> items = List.of(mice(1), teapot, new ItemInput("LAPTOP", 6L), kettle);
    var input =
        new PlaceOrder.Input(
            new PlaceOrder.Body(items, HOME, EXPRESS, INVOICE, null, null, null), "key-1");
    PlaceOrder.Command command = placeOrder.validate(input).orElseThrow();
    Result<Order> refused =
        shop.atomically(
            () ->
                newCheckout()
                    .place(
                        OrderId.random(),
                        buyer.customerId().orElseThrow(),
                        command.items(),
                        command.terms()));

    assertThat(shop.run(placeOrder, input, buyer).faults())
        .as("The faults, compared with those of Checkout")
        .containsExactlyElementsOf(refused.faults())
        .containsExactlyInAnyOrder(
            new ProductUnavailable(new Sku("TEAPOT")).at("sku").at("items[1]"),
            new ProductUnavailable(new Sku("KETTLE")).at("sku").at("items[3]"),
            new InsufficientStock(new Sku("LAPTOP"), 5).at("items[2].quantity"));
    assertThat(shop.catalog.stockOf("MOUSE")).as("The mice left, of 10").isEqualTo(10);
    assertThat(orderAs(buyer, null, "key-1", mice(1)))
        .as("A corrected request with the key of the refused one")
        .succeeded();
  }

  @Check(step = 3, rule = "If a port throws, the exception is not hidden.")
  void hidesNoException() {
    assertNotHidden(orders, "add");
    assertNotHidden(keys, "claim");
    assertNotHidden(customers, "find");
  }

  @Check(step = 3, rule = "Still only buyers and admins may order.", guard = true)
  @Look("`PlaceOrder.access`. It was right as it was.")
  void keepsItsAccess() {
    Caller seller = shop.signUp("seller@example.com", Role.SELLER);
    var formerBuyer =
        new Caller.SignedIn(
            UserId.random(),
            Set.of(Role.SELLER),
            buyer.customerId(),
            Optional.of(new MerchantId(UUID.randomUUID())));

    assertThat(
            Stream.of(new Caller.Anonymous(), seller, formerBuyer)
                .anyMatch(placeOrder.access()::allows))
        .withFailMessage("PlaceOrder lets in a caller who is neither a buyer nor an admin.")
        .isFalse();
  }

  private void assertNotHidden(Spy<?> port, String method) {
    RuntimeException outage = port.breakAt(method);

    assertThat(catchThrowable(() -> orderAs(anAdmin(), buyersId, "key-1", mice(1))))
        .withFailMessage("%s threw an exception, and it did not come out of PlaceOrder.", method)
        .isSameAs(outage);
    port.repair();
  }

  private PlaceOrder newHandler() {
    return new PlaceOrder(
        newCheckout(), customers.port(), new Idempotency(keys.port(), shop.clock));
  }

  private Checkout newCheckout() {
    return new Checkout(
        shop.pricing, shop.catalog, orders.port(), shop.events, shop.clock, shop.customers);
  }

  private Result<OrderView> orderAs(Caller caller, UUID customer, String key, ItemInput... items) {
    var body =
        new PlaceOrder.Body(
            List.of(items), HOME, EXPRESS, INVOICE, null, Objects.toString(customer, null), null);
    return send(body, key, caller);
  }

  private Result<OrderView> send(PlaceOrder.Body body, String key, Caller caller) {
    return shop.run(placeOrder, new PlaceOrder.Input(body, key), caller);
  }

  private static ItemInput mice(long quantity) {
    return new ItemInput("MOUSE", quantity);
  }
}
