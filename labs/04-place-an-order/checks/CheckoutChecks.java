package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.NO_TAX;
import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.Fixtures.reloaded;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static dev.cleanshop.core.order.PaymentMethod.INVOICE;
import static dev.cleanshop.core.pricing.ShippingOption.EXPRESS;
import static dev.cleanshop.core.pricing.ShippingOption.STANDARD;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderFault.PriceChanged;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.core.pricing.policy.LegacyPrices;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.FakeCatalog;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.job.Jobs;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.CustomerDirectory;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.order.OrderEvents;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.Stock;
import dev.cleanshop.usecases.order.Terms;
import dev.cleanshop.usecases.pricing.PriceAdjuster;
import dev.cleanshop.usecases.pricing.PriceList;
import dev.cleanshop.usecases.pricing.Pricing;
import dev.cleanshop.usecases.pricing.PurchaseHistory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

class CheckoutChecks {
  private static final Duration HOLD = Duration.ofMinutes(30);

  private final InMemoryShop shop = new InMemoryShop();
  private final Spy<Stock> stock = new Spy<>(Stock.class, shop.catalog);
  private final Spy<Orders> orders = new Spy<>(Orders.class, shop.orders);
  private final Spy<PriceList> prices = new Spy<>(PriceList.class, shop.catalog);
  private final Spy<Jobs> jobs = new Spy<>(Jobs.class, shop.jobs);
  private final Spy<CustomerDirectory> names = new Spy<>(CustomerDirectory.class, shop.customers);

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("LAPTOP", "999.99", 5));
    shop.catalog.put(aProduct("MOUSE", "29.99", 2));
  }

  @Check(
      step = 2,
      rule = "An order has the catalogue's prices and the clock's time, and takes its stock.")
  void pricesAndReserves() {
    Order order = place(null, item("LAPTOP", 2)).orElseThrow();

    assertThat(order.quote().total())
        .as("The total of two laptops by express")
        .isEqualTo(Money.of("2009.97"));
    assertThat(order.history().placedAt()).as("When it was placed").isEqualTo(NOW);
    assertThat(shop.catalog.stockOf("LAPTOP")).as("The laptops left, of 5").isEqualTo(3);
  }

  @Check(
      step = 2,
      rule = "The prices are read once, so the total and the stock agree with each other.")
  void readsThePricesOnce() {
    assertThat(place(Money.of("1039.97"), item("LAPTOP", 1), item("MOUSE", 1))).succeeded();

    assertThat(prices.calls()).as("The questions to the price list").hasSize(1);
  }

  @Check(step = 2, rule = "The order has the same quote that was compared with the expected total.")
  void quotesOnce() {
    // Each call of Pricing.quote reads the purchase history once.
    var quotes = new AtomicInteger();
    PurchaseHistory counting = (customer, limit) -> quotes.getAndIncrement();
    Checkout checkout = checkoutWithPricingRules(counting, BigDecimal.ZERO);

    var terms = new Terms(anAddress(), EXPRESS, INVOICE, Optional.empty(), Optional.empty());
    assertThat(
            checkout.place(OrderId.random(), CustomerId.random(), List.of(item("MOUSE", 1)), terms))
        .succeeded();

    assertThat(quotes.get()).as("The calls of Pricing.quote").isEqualTo(1);
  }

  @Check(
      step = 2,
      rule =
          "The pricing rules know the customer and the country, and the expected total includes them.")
  void pricesForTheBuyer() {
    CustomerId loyal = CustomerId.random();
    shop.history.set(loyal, 3);
    Checkout checkout = checkoutWithPricingRules(shop.history, new BigDecimal("0.10"));
    var abroad = new Address("1 Rue Haute", "Lyon", Optional.empty(), Optional.empty(), "France");

    Result<Order> order =
        checkout.place(
            OrderId.random(),
            loyal,
            List.of(item("MOUSE", 1)),
            new Terms(abroad, EXPRESS, INVOICE, Optional.of(Money.of("53.33")), Optional.empty()));

    assertThat(order).as("A loyal customer abroad, who expects 53.33 with tax").succeeded();
    assertThat(order.orElseThrow().quote().adjustments())
        .as("The adjustments for a loyal customer abroad")
        .extracting(Adjustment::code)
        .containsExactly("loyalty_discount", "delivery_abroad");
  }

  @Check(step = 2, rule = "The order has the id, the customer and the terms that it was given.")
  void keepsWhatItWasGiven() {
    Checkout checkout = checkoutWith(stock.port());
    shop.catalog.put(aProduct("MOUSE", "29.99", 100));
    shop.catalog.put(aProduct("PEN", "1.00", 100));
    for (ShippingOption shipping : ShippingOption.values()) {
      for (PaymentMethod payment : PaymentMethod.values()) {
        shop.clock.moveOn(Duration.ofMillis(61_234));
        assertPlacedAsGiven(
            checkout,
            new Terms(anAddress(), shipping, payment, Optional.empty(), Optional.of("Grace")));
      }
    }
  }

  @Check(step = 2, rule = "If the terms name no recipient, the parcel has the customer's name.")
  void sendsTheParcelToTheCustomer() {
    var ada = new OneCustomer(CustomerId.random(), "Ada");
    var checkout =
        new Checkout(shop.pricing, shop.catalog, shop.orders, shop.events, shop.clock, ada);

    assertThat(recipientOf(checkout, ada.id(), Optional.empty()))
        .as("The recipient of Ada's order, if she names nobody")
        .isEqualTo("Ada");
    assertThat(recipientOf(checkout, ada.id(), Optional.of("Grace")))
        .as("The recipient of Ada's order, if she names Grace")
        .isEqualTo("Grace");
  }

  @Check(step = 2, rule = "The order is added once, and its events are published once.")
  void storesAndPublishes() {
    Order order = place(null, item("LAPTOP", 1)).orElseThrow();

    assertThat(order.status()).as("The status of a new order").isEqualTo(OrderStatus.PENDING);
    assertThat(orders.calls())
        .as("The methods of Orders that were called")
        .containsOnlyOnce("add")
        .doesNotContain("save");
    assertThat(shop.orders.find(order.id())).as("The stored order").contains(reloaded(order));
    assertThat(shop.jobs.dueBy(Instant.MAX)).as("The timers that cancel the order").hasSize(1);
    assertThat(jobs.calls()).as("The methods of Jobs that were called").containsExactly("schedule");
  }

  @Check(step = 2, rule = "An order costs exactly what the buyer expects, or is not placed.")
  void keepsToTheExpectedTotal() {
    Money total = Money.of("39.98");
    for (Money expected : Stream.of("0", "29.99", "39.97", "39.99").map(Money::of).toList()) {
      assertThat(place(expected, item("MOUSE", 1)).faults())
          .as("The faults for expecting %s, where the total is 39.98", expected)
          .containsExactly(new PriceChanged(expected, total, MinorUnit.CENT));
    }
    assertThat(place(Money.of("39.981"), item("MOUSE", 1)))
        .as("Expecting 39.981, which Terms.accept refuses")
        .failedWith("input.malformed at expectedTotal");
    assertThat(place(total, item("MOUSE", 1))).as("Expecting the total").succeeded();
  }

  @Check(step = 2, rule = "A refused order is not stored or published, and puts no stock back.")
  void nothingFollowsFromARefusal() {
    // A rollback would hide what was stored and published.
    assertThat(placeWithoutATransaction(null, item("MOUSE", 3)))
        .failedWith("stock.insufficient at items[0].quantity");
    assertThat(placeWithoutATransaction(Money.of("5.00"), item("LAPTOP", 1)))
        .failedWith("order.price_changed at expectedTotal");
    assertThat(placeWithoutATransaction(null, item("LAPTOP", 1), item("TEAPOT", 1)))
        .failedWith("product.unavailable at items[1].sku");

    assertThat(orders.calls())
        .as("The methods of Orders that were called")
        .doesNotContain("add", "save");
    assertThat(shop.jobs.dueBy(Instant.MAX))
        .withFailMessage("The events of a refused order were published.")
        .isEmpty();
    assertThat(stock.calls())
        .withFailMessage("Checkout released stock. The rollback does that.")
        .doesNotContain("release");
  }

  @Check(
      step = 2,
      rule =
          "The buyer hears of every problem in the same answer, once, and at the item that caused it.")
  void reportsEveryProblem() {
    shop.catalog.put(aProduct("FLOPPY", "1.44", 0).withdraw());

    assertThat(
            place(null, item("TEAPOT", 1), item("MOUSE", 3), item("FLOPPY", 1), item("LAPTOP", 6)))
        .failedWith(
            "product.unavailable at items[0].sku",
            "stock.insufficient at items[1].quantity",
            "product.unavailable at items[2].sku",
            "stock.insufficient at items[3].quantity");
    assertThat(place(Money.of("5.00"), item("MOUSE", 3)))
        .failedWith(
            "order.price_changed at expectedTotal", "stock.insufficient at items[0].quantity");
  }

  @Check(step = 2, rule = "Only the port Stock decides whether there is enough.")
  void believesThePort() {
    var soldMeanwhile = new FakeCatalog();
    soldMeanwhile.put(aProduct("MOUSE", "29.99", 0));

    assertThat(placeWith(soldMeanwhile, null, item("MOUSE", 1)))
        .as("The price list shows 2 mice, but another buyer has just taken them")
        .failedWith("stock.insufficient at items[0].quantity");

    var restocked = new FakeCatalog();
    restocked.put(aProduct("MOUSE", "29.99", 9));
    assertThat(placeWith(restocked, null, item("MOUSE", 3)))
        .as("The price list shows 2 mice, but more have just arrived")
        .succeeded();
  }

  @Check(step = 2, rule = "If a port throws, the exception is not hidden.")
  void hidesNoException() {
    assertNotHidden(jobs, "schedule");
    assertNotHidden(orders, "add");
    assertNotHidden(names, "nameOf");
    assertNotHidden(stock, "reserve");
    assertNotHidden(prices, "offersFor");

    assertThat(stock.calls())
        .withFailMessage("Checkout released stock after an exception. The rollback does that.")
        .doesNotContain("release");
  }

  private void assertPlacedAsGiven(Checkout checkout, Terms terms) {
    OrderId id = OrderId.random();
    CustomerId customer = CustomerId.random();
    // No sorting by product, price or quantity gives this sequence.
    List<Item> items = List.of(item("MOUSE", 2), item("LAPTOP", 1), item("PEN", 3));
    long mice = shop.catalog.stockOf("MOUSE");
    long laptops = shop.catalog.stockOf("LAPTOP");

    Order order = checkout.place(id, customer, items, terms).orElseThrow();

    Instant now = shop.clock.instant();
    Instant payBy = now.plus(HOLD);
    assertThat(order.placement())
        .as("The placement")
        .isEqualTo(
            new Placement(
                id,
                order.placement().number(),
                customer,
                anAddress(),
                terms.paymentMethod(),
                "Grace",
                Optional.of(payBy)));
    assertThat(order.quote().items()).as("The items").isEqualTo(items);
    assertThat(order.quote().shippingOption())
        .as("The shipping option")
        .isEqualTo(terms.shippingOption());
    assertThat(shop.orders.find(id))
        .as("The stored order")
        .contains(reloaded(Order.place(order.placement(), order.quote(), now)));
    assertThat(shop.jobs.scheduled())
        .as("The timers")
        .containsEntry(new ExpireOrder.Input(id.value()), payBy);
    assertThat(shop.catalog.stockOf("MOUSE")).as("The mice left, of %s", mice).isEqualTo(mice - 2);
    assertThat(shop.catalog.stockOf("LAPTOP"))
        .as("The laptops left, of %s", laptops)
        .isEqualTo(laptops - 1);
  }

  private void assertNotHidden(Spy<?> port, String method) {
    RuntimeException outage = port.breakAt(method);

    assertThat(catchThrowable(() -> place(null, item("MOUSE", 1))))
        .withFailMessage("%s threw an exception, and it did not come out of Checkout.", method)
        .isSameAs(outage);
    port.repair();
  }

  private Checkout checkoutWithPricingRules(PurchaseHistory history, BigDecimal taxRate) {
    var adjuster = new PriceAdjuster(LegacyPrices.RULES, history, shop.clock, ZoneOffset.UTC);
    var pricing = new Pricing(shop.catalog, new Tariff(shop.currency, taxRate), adjuster);
    return new Checkout(
        pricing, shop.catalog, shop.orders, shop.events, shop.clock, shop.customers);
  }

  private Result<Order> place(Money expectedTotal, Item... items) {
    return shop.atomically(() -> placeWithoutATransaction(expectedTotal, items));
  }

  private Result<Order> placeWithoutATransaction(Money expectedTotal, Item... items) {
    return placeWith(stock.port(), expectedTotal, items);
  }

  private Result<Order> placeWith(Stock units, Money expectedTotal, Item... items) {
    var terms =
        new Terms(
            anAddress(), EXPRESS, INVOICE, Optional.ofNullable(expectedTotal), Optional.empty());
    return checkoutWith(units).place(OrderId.random(), CustomerId.random(), List.of(items), terms);
  }

  private Checkout checkoutWith(Stock units) {
    var pricing = new Pricing(prices.port(), NO_TAX, shop.adjuster);
    var events = new OrderEvents(units, jobs.port(), HOLD);
    return new Checkout(pricing, units, orders.port(), events, shop.clock, names.port());
  }

  private static String recipientOf(Checkout checkout, CustomerId buyer, Optional<String> named) {
    var terms = new Terms(anAddress(), STANDARD, CARD, Optional.empty(), named);
    Result<Order> order = checkout.place(OrderId.random(), buyer, List.of(item("MOUSE", 1)), terms);
    return order.orElseThrow().placement().recipient();
  }

  private record OneCustomer(CustomerId id, String name) implements CustomerDirectory {
    @Override
    public Optional<String> nameOf(CustomerId customer) {
      return customer.equals(id) ? Optional.of(name) : Optional.empty();
    }

    @Override
    public Optional<CustomerId> findByEmail(Email email) {
      return Optional.empty();
    }
  }

  private static Item item(String sku, int quantity) {
    return new Item(new Sku(sku), new Quantity(quantity));
  }
}
