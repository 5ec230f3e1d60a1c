package dev.cleanshop.usecases.pricing;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.customer.CustomerFault.CustomerNotFound;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.core.pricing.policy.FreeShipping;
import dev.cleanshop.core.pricing.policy.LegacyPrices;
import dev.cleanshop.core.pricing.policy.PricingRules;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.AddOrderItem;
import dev.cleanshop.usecases.order.ListOrders;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.PlaceOrder;
import dev.cleanshop.usecases.order.RemoveOrderItem;
import dev.cleanshop.usecases.order.SendOrderMail;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.Caller;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the use cases feed the pricing rules, and what an order keeps of them. */
class PricingRulesInUseTest {

  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  private final InMemoryShop shop = new InMemoryShop(LegacyPrices.RULES, BERLIN);
  private final Caller.SignedIn buyer = shop.signUp("ann@example.com", BUYER);

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("MUG", "20.00", 100, "Gifts"));
    shop.catalog.put(aProduct("CABLE", "10.00", 100));
  }

  private OrderView place(ItemInput... items) {
    return placeIn(shop, buyer, items);
  }

  private static OrderView placeIn(InMemoryShop shop, Caller buyer, ItemInput... items) {
    var body =
        new PlaceOrder.Body(
            List.of(items),
            PostalAddress.of(anAddress()),
            ShippingOption.STANDARD,
            PaymentMethod.INVOICE,
            null,
            null,
            null);
    return shop.run(
            new PlaceOrder(shop.checkout, shop.customers, shop.idempotency),
            new PlaceOrder.Input(body, null),
            buyer)
        .orElseThrow();
  }

  private OrderView remove(OrderView order, String sku) {
    return shop.run(
            new RemoveOrderItem(shop.changes, shop.adjuster),
            new RemoveOrderItem.Input(order.id().toString(), sku),
            buyer)
        .orElseThrow();
  }

  private QuoteView quote(Caller caller, String sku, ShippingOption option, String country) {
    var input = new QuoteBasket.Input(List.of(item(sku, 1)), option, country);
    return shop.run(new QuoteBasket(shop.pricing), input, caller).orElseThrow();
  }

  private Result<Unit> setEarlierOrders(UUID customer, long count, Caller caller) {
    return shop.run(
        new SetEarlierOrders(shop.customers, shop.history),
        new SetEarlierOrders.Input(customer.toString(), new SetEarlierOrders.Body(count)),
        caller);
  }

  private static ItemInput item(String sku, long quantity) {
    return new ItemInput(sku, quantity);
  }

  private static List<String> named(List<AdjustmentView> adjustments) {
    return adjustments.stream().map(it -> it.code() + " " + it.amount()).toList();
  }

  @Test
  void removingALineTakesAwayWhatOnlyThatLineEarned() {
    OrderView order = place(item("CABLE", 10), item("MUG", 1));
    assertThat(named(order.adjustments()))
        .containsExactly("bulk_discount -5.00", "free_shipping -4.95");

    OrderView shorter = remove(order, "CABLE");

    assertThat(shorter.adjustments()).isEmpty();
    assertThat(shorter.total()).hasToString("24.95");
  }

  @Test
  void addingALineCanEarnFreeShipping() {
    var input = new AddOrderItem.Input(place(item("MUG", 1)).id().toString(), item("CABLE", 3));

    OrderView longer =
        shop.run(
                new AddOrderItem(shop.changes, shop.pricing, shop.catalog, shop.adjuster),
                input,
                buyer)
            .orElseThrow();

    assertThat(named(longer.adjustments())).containsExactly("free_shipping -4.95");
  }

  @Test
  void anOrderKeepsTheSaleOfItsDayWhenItsLinesChangeAfterTheSale() {
    shop.clock.moveTo("2026-12-24T22:50:00Z");
    OrderView order = place(item("CABLE", 1), item("MUG", 1));
    shop.clock.moveOn(Duration.ofMinutes(20));
    shop.catalog.put(aProduct("MUG", "99.00", 100, "Kitchen"));

    assertThat(named(remove(order, "CABLE").adjustments())).containsExactly("seasonal_sale -3.00");
  }

  /** Berlin is one hour ahead of UTC in winter, and two hours ahead from 29 March 2026. */
  @ParameterizedTest
  @CsvSource({
    "2026-11-30T22:59:59Z, 29.99", "2026-11-30T23:00:00Z, 26.99",
    "2026-03-27T16:59:59Z, 29.99", "2026-03-27T17:00:00Z, 32.99",
    "2026-03-29T21:59:59Z, 32.99", "2026-03-29T22:00:00Z, 29.99"
  })
  void salesAndWeekendsFollowTheShopsTimeZone(String time, String total) {
    shop.clock.moveTo(time);

    assertThat(quote(buyer, "MUG", ShippingOption.EXPRESS, null).total()).hasToString(total);
  }

  @Test
  void aQuoteIsForItsCallerAndItsCountry() {
    shop.history.set(buyer.customerId().orElseThrow(), 3);

    assertThat(named(quote(buyer, "MUG", null, "France").adjustments()))
        .containsExactly("loyalty_discount -1.00", "delivery_abroad 12.00");
    assertThat(quote(new Caller.Anonymous(), "MUG", null, null).adjustments()).isEmpty();
  }

  @Test
  void theHistoryIsNotAskedWhileLoyaltyIsOff() {
    place(item("MUG", 1));
    assertThat(shop.history.questions()).isEqualTo(1);

    var withoutLoyalty =
        new InMemoryShop(PricingRules.of(new FreeShipping(Money.of("50"))), BERLIN);
    withoutLoyalty.catalog.put(aProduct("MUG", "20.00", 100));
    placeIn(withoutLoyalty, withoutLoyalty.signUp("bo@example.com", BUYER), item("MUG", 1));
    assertThat(withoutLoyalty.history.questions()).isZero();
  }

  @Test
  void onlyAnAdminCarriesOrdersOverAndOnlyForACustomerWhoExists() {
    UUID ann = buyer.customerId().orElseThrow().value();

    assertThat(setEarlierOrders(ann, 10, buyer)).failedWith(Forbidden.class);
    assertThat(setEarlierOrders(UUID.randomUUID(), 10, anAdmin()))
        .failedWith(CustomerNotFound.class);
    assertThat(setEarlierOrders(ann, -1, anAdmin())).failedWith("input.out_of_range at count");
    assertThat(setEarlierOrders(ann, 10, anAdmin())).succeeded();
    assertThat(place(item("MUG", 1)).discount()).hasToString("2.00");
  }

  @Test
  void thePriceLookupAndTheCartShowDiscountsButNothingAboutShipping() {
    shop.clock.moveTo("2026-12-02T12:00:00Z");

    PriceView price =
        shop.run(
                new LookUpPrice(shop.catalog, shop.currency, shop.adjuster),
                new LookUpPrice.Input("MUG"),
                buyer)
            .orElseThrow();
    CartView cart =
        shop.run(
                new SetCartItem(shop.carts, shop.pricing, shop.cartViews),
                new SetCartItem.Input("MUG", new SetCartItem.Body(5L)),
                buyer)
            .orElseThrow();

    assertThat(List.of(price.unitPrice(), price.priceAfterDiscount()))
        .hasToString("[20.00, 17.00]");
    assertThat(named(cart.adjustments())).containsExactly("seasonal_sale -15.00");
    assertThat(cart.subtotalAfterDiscount()).hasToString("85.00");
  }

  @Test
  void theMailListsTheAdjustmentsAndGivesTheTimeInTheShopsZone() {
    shop.clock.moveTo("2026-07-01T22:30:00Z");
    var job = new SendOrderMail.Input(place(item("CABLE", 10)).id(), OrderStatus.PROCESSING);

    shop.run(
            new SendOrderMail(shop.orders, shop.customers, shop.languages, shop.mailer, BERLIN),
            job,
            new Caller.Shop())
        .orElseThrow();

    assertThat(shop.mailer.sent().get(0).body())
        .contains(
            """
            Ordered on 2 Jul 2026, 00:30 CEST
            10 x A CABLE: 100.00
            Shipping: 4.95
            Bulk discount: -5.00
            Free shipping: -4.95
            Tax (0%): 0.00
            Total: 95.00 USD
            """);
  }

  /** In Berlin, 29 March 2026 has only 23 hours. */
  @Test
  void aPlainDateInAFilterIsAWholeDayInTheShopsZone() {
    for (String time : List.of("28T22:59:59Z", "28T23:00:00Z", "29T21:59:59Z", "29T22:00:00Z")) {
      shop.clock.moveTo("2026-03-" + time);
      place(item("MUG", 1));
    }
    var list = new ListOrders(shop.orders, BERLIN, shop.customers);

    assertThat(
            shop.run(
                    list,
                    new ListOrders.Input(null, "2026-03-29", "2026-03-29", null, null, false, null),
                    buyer)
                .orElseThrow()
                .items())
        .map(order -> order.placedAt().toString())
        .containsExactly("2026-03-29T21:59:59Z", "2026-03-28T23:00:00Z");
    assertThat(
            shop.run(
                list,
                new ListOrders.Input(null, "2026-02-30", "+10000-01-01", null, null, false, null),
                buyer))
        .failedWith("input.malformed at from", "input.malformed at to");
  }

  @Test
  void aPriceThatWasStoredWithCentsIsChargedInWholeYen() {
    shop.catalog.put(aProduct("MUG", "29.50", 1));
    var noRules = new PriceAdjuster(PricingRules.NONE, shop.history, shop.clock, BERLIN);
    var inYen =
        new Pricing(
            shop.catalog, new Tariff(Currency.getInstance("JPY"), new BigDecimal("0.08")), noRules);

    QuoteView quote =
        shop.run(
                new QuoteBasket(inYen),
                new QuoteBasket.Input(List.of(item("MUG", 3)), ShippingOption.EXPRESS, null),
                buyer)
            .orElseThrow();

    assertThat(List.of(quote.subtotal(), quote.shipping(), quote.tax(), quote.total()))
        .hasToString("[90, 10, 7, 107]");
  }
}
