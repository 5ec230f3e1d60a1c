package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.Fixtures.reloaded;
import static dev.cleanshop.core.result.Result.success;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderFault.LastItem;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Adjustment.Part;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Architecture;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Endpoint;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.Race;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.Visitor;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.PlaceOrder;
import dev.cleanshop.usecases.pipeline.Transactions;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

class ApplicationChecks {
  private static final int RACERS = 20;

  private final RunningShop shop = RunningShop.shop();
  private final Visitor buyer = shop.newBuyer();
  private final Orders orders = shop.bean(Orders.class);
  private final Transactions transactions = shop.bean(Transactions.class);

  @Check(step = 4, rule = "An order comes back from the database exactly as it went in.")
  void storesAnOrder() {
    for (PaymentMethod payment : PaymentMethod.values()) {
      for (ShippingOption shipping : ShippingOption.values()) {
        assertComesBack(newOrder(payment, shipping));
      }
    }
    assertComesBack(
        reloaded(
            newOrder(PaymentMethod.INVOICE, ShippingOption.EXPRESS)
                .confirm(Optional.empty(), NOW.plusSeconds(60))
                .flatMap(order -> order.ship("TRACK-1", NOW.plusSeconds(120)))
                .orElseThrow()));
  }

  @Check(
      step = 4,
      rule =
          "An order comes back with its shipping fee, its decimals and its payBy, even an empty one.")
  void calculatesNothing() {
    var address =
        new Address("1 Rue Haute", "Lyon", Optional.of("Rhone"), Optional.empty(), "France");
    var placement =
        new Placement(
            OrderId.random(),
            orders.nextNumber(),
            customer(),
            address,
            PaymentMethod.INVOICE,
            "",
            Optional.empty());
    var quote =
        new Quote(
            List.of(aLine(shop.newProduct("10.00", 1), "7", 3), aLine(shop.newProduct("10.00", 1))),
            ShippingOption.STANDARD,
            Money.of("4.9525"),
            new Tariff(Currency.getInstance("EUR"), new BigDecimal("0.071255"), new MinorUnit(0)),
            List.of(
                new Adjustment(
                    "cheaper_shipping",
                    "Cheaper shipping",
                    Part.SHIPPING,
                    new BigDecimal("-2.00"))));

    assertComesBack(reloaded(Order.place(placement, quote, NOW)));
  }

  @Check(
      step = 4,
      rule = "The order is added in the caller's transaction, so a rollback removes it.")
  void joinsTheTransaction() {
    Order order = cardOrder();

    Result<Order> refused =
        transactions.atomically(
            () ->
                success(order)
                    .onSuccess(orders::add)
                    .ensure(added -> false, added -> new LastItem()));

    assertThat(refused.faults()).as("The faults").containsExactly(new LastItem());
    assertThat(orders.find(order.id()))
        .withFailMessage("The order is still there after the rollback.")
        .isEmpty();
  }

  @Check(step = 4, rule = "Adding an order that exists is a bug, so the database throws.")
  void addsOnlyOnce() {
    Order order = cardOrder();
    add(order);

    Throwable thrown = catchThrowable(() -> add(order));

    assertThat(thrown)
        .withFailMessage("JpaOrders.add took the same order twice, and nothing was thrown.")
        .isNotNull();
    assertThat(Stream.iterate(thrown, Objects::nonNull, Throwable::getCause))
        .withFailMessage(
            "JpaOrders.add did not let the database's own exception out. This was thrown: %s",
            thrown)
        .hasAtLeastOneElementOfType(SQLException.class);
  }

  @Check(step = 5, rule = "POST /api/orders answers 201, with the order and its address.")
  void placesAnOrder() {
    Answer placed =
        buyer.order(shop.newProduct("10.00", 5), 2).expect(201).expect("/subtotal", "20.00");

    assertThat(placed.header("Location"))
        .as("The Location header")
        .endsWith("/api/orders/" + placed.text("/id"));
  }

  @Check(
      step = 5,
      rule = "A request that is sent again with its Idempotency-Key gets the same order.")
  void aRetryOrdersNothingNew() {
    String sku = shop.newProduct("10.00", 5);
    Visitor retrying = buyer.withHeader("Idempotency-Key", "key-1");

    String first = retrying.order(sku, 1).expect(201).text("/id");

    retrying.order(sku, 1).expect(201).expect("/id", first);
    retrying.order(sku, 2).expect(422, "idempotency.key_reused");
  }

  @Check(step = 5, rule = "Without an Idempotency-Key, each request is a new order.")
  void inventsNoKey() {
    String sku = shop.newProduct("10.00", 2);

    String first = buyer.order(sku, 1).expect(201).text("/id");

    assertThat(buyer.order(sku, 1).expect(201).text("/id")).as("The second id").isNotEqualTo(first);
  }

  @Check(step = 5, rule = "The faults of the use case reach the client.")
  void answersWithTheFaults() {
    assertThat(
            buyer
                .post("/api/orders", Map.of())
                .expect(400)
                .json()
                .path("errors")
                .findValuesAsString("field"))
        .as("The fields that are missing in an empty body")
        .containsExactlyInAnyOrder("items", "shippingAddress", "shippingOption", "paymentMethod");
    buyer.order(shop.newProduct("10.00", 1), 2).expect(409, "stock.insufficient");
    buyer
        .withHeader("Idempotency-Key", "")
        .order("TEAPOT", 1)
        .expect(400)
        .expect("/errors/0/field", "Idempotency-Key");
  }

  @Check(step = 5, rule = "The route takes only a POST that has a token and a body.")
  void takesNothingElse() {
    shop.anonymous().order("TEAPOT", 1).expect(401);
    buyer.post("/api/orders", null).expect(400);
    buyer.put("/api/orders", Map.of()).expect(405);
  }

  @Check(step = 5, rule = "The controller only sends the request, and the route needs a token.")
  void onlySendsTheCommand() {
    for (Endpoint endpoint : Endpoint.sending(PlaceOrder.Input.class)) {
      endpoint.assertOnlySends();
      endpoint.assertClosed();
    }
  }

  @Check(
      step = 5,
      rule = "While one order takes the last item and has not committed, a second cannot take it.")
  void waitsForAnOrderInProgress() {
    String sku = shop.newProduct("10.00", 1);
    Visitor other = shop.newBuyer();

    List<Answer> answers = Overlap.of(shop, () -> buyer.order(sku, 1), () -> other.order(sku, 1));

    assertThat(answers.stream().map(Answer::status))
        .as("The statuses of the two answers")
        .containsExactlyInAnyOrder(201, 409);
  }

  @Check(step = 5, rule = "Of 20 orders that race for the last item, exactly one is placed.")
  void sellsTheLastItemOnce() {
    String sku = shop.newProduct("10.00", 1);

    List<Integer> statuses = Race.of(RACERS, racer -> buyer.order(sku, 1).status());

    assertThat(statuses)
        .as("The statuses of the answers")
        .containsOnly(201, 409)
        .containsOnlyOnce(201);
  }

  @Check(step = 6, rule = "An order's customer can see it, and so can an admin.")
  void showsAnOrder() {
    String id = placedOrderId();

    buyer.get("/api/orders/" + id).expect(200).expect("/id", id);
    shop.admin().get("/api/orders/" + id).expect(200).expect("/id", id);
  }

  @Check(step = 6, rule = "Nobody else can see an order.")
  void hidesItFromOthers() {
    String path = "/api/orders/" + placedOrderId();

    shop.newBuyer().get(path).expect(403, "access.not_yours");
    shop.anonymous().get(path).expect(401);
  }

  @Check(step = 6, rule = "An unknown id is not found, and a malformed one is bad input.")
  void explainsABadId() {
    buyer.get("/api/orders/" + UUID.randomUUID()).expect(404, "order.not_found");
    buyer.get("/api/orders/42").expect(400).expect("/errors/0/field", "id");
  }

  @Check(step = 6, rule = "The controller only sends the request, and the route needs a token.")
  void onlySendsTheQuery() {
    for (Endpoint endpoint : Endpoint.sending(GetOrder.Input.class)) {
      endpoint.assertOnlySends();
      endpoint.assertClosed();
    }
    String path = "/api/orders/" + placedOrderId();
    buyer.delete(path).expect(405);
    buyer.post(path, null).expect(405);
  }

  @Check(step = 6, rule = "The shop's rules of architecture still hold.", guard = true)
  void keepsTheArchitecture() {
    Architecture.assertKept();
  }

  private String placedOrderId() {
    return buyer.order(shop.newProduct("10.00", 1), 1).expect(201).text("/id");
  }

  private CustomerId customer() {
    return new CustomerId(UUID.fromString(buyer.get("/api/me").text("/customerId")));
  }

  private Order cardOrder() {
    return newOrder(PaymentMethod.CARD, ShippingOption.EXPRESS);
  }

  private Order newOrder(PaymentMethod payment, ShippingOption shipping) {
    var placement =
        new Placement(
            OrderId.random(),
            orders.nextNumber(),
            customer(),
            anAddress(),
            payment,
            "Zoë van der Berg",
            Optional.of(NOW.plusNanos(1_234_567_891_000L)));
    Quote quote =
        new Tariff(Currency.getInstance("KWD"), new BigDecimal("0.19"))
            .quote(List.of(aLine(shop.newProduct("10.00", 1))), shipping, Money.of("1.125"));
    return reloaded(Order.place(placement, quote, NOW));
  }

  private void add(Order order) {
    transactions.atomically(() -> success(order).onSuccess(orders::add)).orElseThrow();
  }

  private void assertComesBack(Order order) {
    add(order);

    Order loaded =
        orders
            .find(order.id())
            .orElseThrow(() -> new AssertionError("The order is not in the database."));
    assertThat(loaded.placement()).as("The placement").isEqualTo(order.placement());
    assertThat(loaded.quote().tariff())
        .as("The currency, the tax rate and the decimals")
        .isEqualTo(order.quote().tariff());
    assertThat(loaded.quote().shipping())
        .as("The shipping fee")
        .isEqualTo(order.quote().shipping());
    assertThat(loaded).as("The whole order").isEqualTo(order);
  }
}
