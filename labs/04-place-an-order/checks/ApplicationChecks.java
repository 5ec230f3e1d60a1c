package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.Fixtures.reloaded;
import static dev.cleanshop.core.result.Result.success;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Architecture;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.Race;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.Visitor;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.pipeline.Transactions;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

class ApplicationChecks {
  private static final int RACERS = 20;

  private final RunningShop shop = RunningShop.shop();
  private final Visitor buyer = shop.newBuyer();

  @Check(step = 4, rule = "An order comes back from the database exactly as it went in.")
  void storesAnOrder() {
    Orders orders = shop.bean(Orders.class);
    var customer = new CustomerId(UUID.fromString(buyer.get("/api/me").text("/customerId")));
    var placement =
        new Placement(
            OrderId.random(),
            orders.nextNumber(),
            customer,
            anAddress(),
            PaymentMethod.CARD,
            "Grace",
            Optional.of(NOW.plusSeconds(1800)));
    Quote quote =
        new Tariff(Currency.getInstance("KWD"), new BigDecimal("0.19"))
            .quote(
                List.of(aLine(shop.newProduct("10.00", 1))),
                ShippingOption.EXPRESS,
                ShippingOption.EXPRESS.fee());
    Order order = reloaded(Order.place(placement, quote, NOW));

    shop.bean(Transactions.class)
        .atomically(() -> success(order).onSuccess(orders::add))
        .orElseThrow();

    Order loaded =
        orders
            .find(order.id())
            .orElseThrow(() -> new AssertionError("The order is not in the database."));
    assertThat(loaded.placement().number()).as("The number").isEqualTo(placement.number());
    assertThat(loaded.placement().paymentMethod())
        .as("The payment method")
        .isEqualTo(PaymentMethod.CARD);
    assertThat(loaded.quote().tariff())
        .as("The currency and the tax rate")
        .isEqualTo(quote.tariff());
    assertThat(loaded.quote().shipping()).as("The shipping fee").isEqualTo(quote.shipping());
    assertThat(loaded.placement().recipient()).as("The recipient").isEqualTo("Grace");
    assertThat(loaded.placement().payBy()).as("The time to pay by").isEqualTo(placement.payBy());
    assertThat(loaded).as("The whole order").isEqualTo(order);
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

  @Check(step = 6, rule = "The shop's rules of architecture still hold.", guard = true)
  void keepsTheArchitecture() {
    Architecture.assertKept();
  }

  private String placedOrderId() {
    return buyer.order(shop.newProduct("10.00", 1), 1).expect(201).text("/id");
  }
}
