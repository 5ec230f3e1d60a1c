package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.cleanshop.core.cart.Cart;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.policy.LegacyPrices;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.SuccessKind;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.CartView.Entry;
import dev.cleanshop.usecases.cart.RemoveCartItem;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.cart.ViewCart;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pricing.AdjustmentView;
import dev.cleanshop.usecases.pricing.PriceList;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;

class QueryChecks {
  private final InMemoryShop shop = new InMemoryShop();
  private final StoredCarts carts = new StoredCarts();
  private final Caller buyer = aBuyer();

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("LAPTOP", "999.99", 5));
    shop.catalog.put(aProduct("MOUSE", "29.99", 2));
    shop.catalog.put(aProduct("FLOPPY", "1.44", 0).withdraw());
  }

  @Check(step = 1, rule = "A buyer sees their own cart, at today's prices.")
  void showsTheCallersCart() {
    fillCartOf(aBuyer(), item("LAPTOP", 1));
    fillCartOf(buyer, item("MOUSE", 2));

    CartView view = viewAs(buyer).orElseThrow();

    assertThat(view.items())
        .as("The products shown")
        .extracting(Entry::sku)
        .containsExactly("MOUSE");
    assertThat(view.subtotal()).as("The subtotal of two mice").isEqualByComparingTo("59.98");
    assertThat(carts.loads()).as("The number of times that a cart was loaded").isOne();
  }

  @Check(step = 1, rule = "An empty cart is an answer, and not a failure.")
  void showsAnEmptyCart() {
    assertThat(viewAs(buyer).map(CartView::items)).succeededWith(List.of());
    assertThat(viewAs(buyer)).succeededAs(SuccessKind.OK);
  }

  @Check(step = 1, rule = "A query changes nothing, and makes nobody wait.")
  void onlyReads() {
    assertThat(viewAs(buyer)).succeeded();
    fillCartOf(buyer, item("LAPTOP", 1), item("FLOPPY", 1), item("MOUSE", 3));
    assertThat(viewAs(buyer))
        .as("Looking at a cart whose lines have problems")
        .succeededAs(SuccessKind.OK);

    assertThat(carts.wasLockedOrSaved())
        .withFailMessage("Looking at the cart locked or saved it.")
        .isFalse();
    assertThat(shop.catalog.stockOf("LAPTOP")).as("The stock of laptops, which was 5").isEqualTo(5);
    assertThat(useCase().transactional())
        .withFailMessage("ViewCart asks for a transaction. A Query needs none.")
        .isFalse();
  }

  @Check(step = 1, rule = "One ViewCart serves every request, so it remembers nothing.")
  void readsAgainEachTime() {
    ViewCart shared = useCase();
    fillCartOf(buyer, item("MOUSE", 1));
    assertThat(subtotalFrom(shared, buyer)).as("The first subtotal").isEqualByComparingTo("29.99");

    shop.catalog.put(aProduct("MOUSE", "10.00", 2));
    assertThat(subtotalFrom(shared, buyer))
        .as("The subtotal after the price has changed")
        .isEqualByComparingTo("10.00");

    fillCartOf(buyer, item("MOUSE", 2));
    assertThat(subtotalFrom(shared, buyer))
        .as("The subtotal after the cart has changed")
        .isEqualByComparingTo("20.00");
    assertThat(subtotalFrom(shared, aBuyer()))
        .as("The subtotal of another buyer, whose cart is empty")
        .isEqualByComparingTo("0");
  }

  @Check(step = 1, rule = "The view comes from CartViews, so it has the buyer's discounts.")
  void showsTheDiscounts() {
    var withRules = new InMemoryShop(LegacyPrices.RULES, ZoneOffset.UTC);
    withRules.history.set(buyer.customerId().orElseThrow(), 3);
    shop.catalog.put(aProduct("DESK", "100.00", 1));
    fillCartOf(buyer, item("DESK", 1));

    CartView view = viewAs(buyer, useCaseWith(withRules.adjuster)).orElseThrow();

    assertThat(view.subtotal()).as("The subtotal").isEqualByComparingTo("100.00");
    assertThat(view.discount()).as("A loyal buyer's discount").isEqualByComparingTo("5.00");
  }

  @Check(step = 1, rule = "The view of an empty cart also comes from CartViews.")
  void showsAnEmptyCartInTheShopsCurrency() {
    CartView view = viewAs(buyer, useCaseWith(Currency.getInstance("JPY"))).orElseThrow();

    assertThat(view.currency()).as("The currency, in a shop that uses yen").isEqualTo("JPY");
    assertThat(view.subtotal()).as("The subtotal in yen, which has no decimals").hasToString("0");
  }

  @Check(step = 1, rule = "If a port throws, the exception is not hidden.")
  void hidesNoException() {
    fillCartOf(buyer, item("MOUSE", 1));
    var outage = new IllegalStateException("The database is down.");
    PriceList brokenPrices =
        skus -> {
          throw outage;
        };

    assertThat(catchThrowable(() -> viewAs(buyer, useCaseWith(brokenPrices))))
        .withFailMessage("PriceList threw an exception, and it did not come out of ViewCart.")
        .isSameAs(outage);
    carts.breakWith(outage);
    assertThat(catchThrowable(() -> viewAs(buyer)))
        .withFailMessage("Carts threw an exception, and it did not come out of ViewCart.")
        .isSameAs(outage);
  }

  @Check(
      step = 2,
      rule = "A product that is no longer on sale is shown as such, and is not counted.")
  void flagsWhatIsWithdrawn() {
    fillCartOf(buyer, item("FLOPPY", 1), item("MOUSE", 1));

    CartView view = viewAs(buyer).orElseThrow();

    assertThat(view.items())
        .as("The problems of a withdrawn floppy and a mouse")
        .extracting(Entry::problem)
        .containsExactly("FLOPPY is not for sale.", null);
    assertThat(view.subtotal())
        .as("The subtotal, of the mouse alone")
        .isEqualByComparingTo("29.99");
  }

  @Check(step = 2, rule = "A line that asks for more than the stock says so, and is still counted.")
  void flagsWhatIsShort() {
    fillCartOf(buyer, item("MOUSE", 3));

    CartView view = viewAs(buyer).orElseThrow();

    assertThat(view.items().get(0).problem())
        .as("The problem of 3 mice, with 2 in stock")
        .isEqualTo("Only 2 of MOUSE are in stock.");
    assertThat(view.subtotal()).as("The subtotal of three mice").isEqualByComparingTo("89.97");
  }

  @Check(step = 2, rule = "A line that asks for exactly the stock is available.")
  void theLastUnitsAreAvailable() {
    fillCartOf(buyer, item("MOUSE", 2));

    assertThat(viewAs(buyer).orElseThrow().items().get(0).available())
        .as("Whether 2 mice are available, with 2 in stock")
        .isTrue();
  }

  @Check(step = 2, rule = "The table holds for every stock and price, each time the cart is shown.")
  void followsTheTable() {
    ViewCart shared = useCase();
    for (int quantity : List.of(1, 3)) {
      fillCartOf(buyer, item("TAPE", quantity));
      for (String price : List.of("2.50", "0.00")) {
        for (long stock = 0; stock <= 4; stock++) {
          Product tape = aProduct("TAPE", price, stock);
          expectOnlyLine(shared, tape, quantity);
          expectOnlyLine(shared, tape.withdraw(), quantity);
        }
      }
    }
  }

  @Check(step = 2, rule = "The discounts are for exactly the lines that are in the subtotal.")
  void discountsWhatIsCounted() {
    var withRules = new InMemoryShop(LegacyPrices.RULES, ZoneOffset.UTC);
    withRules.history.set(buyer.customerId().orElseThrow(), 3);
    shop.catalog.put(aProduct("DESK", "100.00", 1));
    shop.catalog.put(aProduct("CHAIR", "20.00", 2));
    shop.catalog.put(aProduct("SOFA", "300.00", 7).withdraw());
    fillCartOf(buyer, item("SOFA", 1), item("DESK", 1), item("CHAIR", 4));

    CartView view = viewAs(buyer, useCaseWith(withRules.adjuster)).orElseThrow();

    assertThat(List.of(view.subtotal(), view.discount(), view.subtotalAfterDiscount()))
        .as("The subtotal without the sofa, a loyal buyer's discount on it, and the rest")
        .map(BigDecimal::toPlainString)
        .containsExactly("180.00", "9.00", "171.00");
    assertThat(view.adjustments())
        .as("The amounts of the adjustments")
        .extracting(AdjustmentView::amount)
        .containsExactly(new BigDecimal("-9.00"));
  }

  @Check(step = 2, rule = "A line with a problem is rounded to the currency, like any other.")
  void roundsEveryLine() {
    fillCartOf(buyer, item("FLOPPY", 2), item("MOUSE", 3), item("LAPTOP", 1));

    CartView view = viewAs(buyer, useCaseWith(Currency.getInstance("JPY"))).orElseThrow();

    assertThat(view.items())
        .as("The totals of the lines in yen, which has no decimals")
        .extracting(entry -> entry.lineTotal().toPlainString())
        .containsExactly("2", "90", "1000");
    assertThat(view.subtotal()).as("The subtotal, without the floppies").hasToString("1090");
  }

  @Check(step = 2, rule = "Every line keeps its place and quantity, and has only its own problem.")
  void eachLineStandsAlone() {
    shop.catalog.put(aProduct("CABLE", "2.00", 0));
    shop.catalog.put(aProduct("PEN", "1.00", 500));
    fillCartOf(
        buyer,
        item("MOUSE", 3),
        item("LAPTOP", 1),
        item("FLOPPY", 2),
        item("PEN", 500),
        item("CABLE", 1));

    CartView view = viewAs(buyer).orElseThrow();

    assertThat(view.items())
        .as("The product, quantity, total, problem and remaining stock of each line")
        .extracting(Entry::sku, Entry::quantity, Entry::lineTotal, Entry::problem, Entry::inStock)
        .containsExactly(
            tuple("MOUSE", 3, new BigDecimal("89.97"), "Only 2 of MOUSE are in stock.", 2L),
            tuple("LAPTOP", 1, new BigDecimal("999.99"), null, null),
            tuple("FLOPPY", 2, new BigDecimal("2.88"), "FLOPPY is not for sale.", null),
            tuple("PEN", 500, new BigDecimal("500.00"), null, null),
            tuple("CABLE", 1, new BigDecimal("2.00"), soldOut("CABLE"), 0L));
    assertThat(view.items())
        .as("Whether each line is available")
        .extracting(Entry::available)
        .containsExactly(false, true, false, true, false);
    assertThat(List.of(view.subtotal(), view.subtotalAfterDiscount()))
        .as("The subtotal without the floppies, before and after a discount of 0")
        .containsOnly(new BigDecimal("1591.96"));
  }

  @Check(step = 2, rule = "The rules are in CartViews, so every use case of the cart follows them.")
  void otherUseCasesShowTheProblems() {
    fillCartOf(buyer, item("FLOPPY", 1));
    var setCartItem = new SetCartItem(carts, shop.pricing, shop.cartViews);
    var threeMice = new SetCartItem.Input("MOUSE", new SetCartItem.Body(3L));

    CartView view = shop.run(setCartItem, threeMice, buyer).orElseThrow();

    assertThat(view.items())
        .as("The problems in the answer of SetCartItem")
        .extracting(Entry::problem)
        .containsExactly("FLOPPY is not for sale.", "Only 2 of MOUSE are in stock.");
    assertThat(view.subtotal()).as("Its subtotal").isEqualByComparingTo("89.97");

    var removeCartItem = new RemoveCartItem(carts, shop.cartViews);
    assertThat(shop.run(removeCartItem, new RemoveCartItem.Input("LAPTOP"), buyer))
        .as("The answer of RemoveCartItem, for the same cart")
        .succeededWith(view);
  }

  @Check(step = 2, rule = "One call to PriceList gets the offers for all lines.")
  void asksForThePricesOnce() {
    fillCartOf(buyer, item("LAPTOP", 1), item("MOUSE", 3), item("FLOPPY", 1));
    var calls = new AtomicInteger();
    PriceList counting =
        skus -> {
          calls.incrementAndGet();
          return shop.catalog.offersFor(skus);
        };

    assertThat(viewAs(buyer, useCaseWith(counting))).succeeded();
    assertThat(calls.get()).as("The number of calls for three lines").isOne();
  }

  @Check(step = 2, rule = "A product that PriceList does not know is a bug.", guard = true)
  void hidesNoDamagedData() {
    var removeCartItem = new RemoveCartItem(carts, shop.cartViews);
    var noLaptop = new RemoveCartItem.Input("LAPTOP");
    fillCartOf(buyer, item("MOUSE", 1));
    assertThat(shop.run(removeCartItem, noLaptop, buyer)).succeeded();

    Item unknown = item("UNKNOWN", 1);
    for (Item[] items :
        new Item[][] {{item("MOUSE", 1), unknown}, {unknown, item("FLOPPY", 1)}, {unknown}}) {
      fillCartOf(buyer, items);

      Throwable thrown = catchThrowable(() -> shop.run(removeCartItem, noLaptop, buyer));

      assertThat(thrown)
          .withFailMessage(
              "PriceList had no offer for a line, and CartViews threw no exception. That hides damaged data.")
          .isNotNull();
      assertThat(thrown.getMessage())
          .as("The message of the exception that the code already had")
          .contains("Products are never deleted");
    }
  }

  private void expectOnlyLine(ViewCart useCase, Product product, int quantity) {
    shop.catalog.put(product);
    Sku sku = product.sku();
    long stock = product.stock().units();
    BigDecimal price = product.listing().price().amount();
    BigDecimal total = price.multiply(BigDecimal.valueOf(quantity));
    boolean tooFew = product.active() && stock < quantity;
    String problem = product.active() ? null : new ProductUnavailable(sku).message();
    if (tooFew) problem = new InsufficientStock(sku, stock).message();
    String name = product.listing().name();
    Long left = tooFew ? stock : null;
    String what =
        "%s of a product that is %s, with %s in stock"
            .formatted(quantity, product.active() ? "on sale" : "not on sale", stock);

    CartView view = viewAs(buyer, useCase).orElseThrow();

    assertThat(view.items())
        .as("The line for %s", what)
        .containsExactly(
            new Entry(sku.value(), name, price, quantity, total, problem == null, problem, left));
    assertThat(view.subtotal())
        .as("The subtotal for %s", what)
        .isEqualByComparingTo(product.active() ? total : BigDecimal.ZERO);
  }

  private ViewCart useCase() {
    return useCaseWith(carts);
  }

  /** The part takes the place of the usual one of its type. */
  private ViewCart useCaseWith(Object part) {
    PriceList prices = shop.catalog::offersFor;
    return new Wiring(part, carts, prices, shop.pricing, shop.adjuster, shop.currency)
        .make(ViewCart.class);
  }

  private Result<CartView> viewAs(Caller caller) {
    return viewAs(caller, useCase());
  }

  private Result<CartView> viewAs(Caller caller, ViewCart useCase) {
    return shop.run(useCase, new ViewCart.Input(), caller);
  }

  private BigDecimal subtotalFrom(ViewCart useCase, Caller caller) {
    return viewAs(caller, useCase).orElseThrow().subtotal();
  }

  private static String soldOut(String sku) {
    return new InsufficientStock(new Sku(sku), 0).message();
  }

  private void fillCartOf(Caller caller, Item... items) {
    carts.given(new Cart(caller.customerId().orElseThrow(), List.of(items)));
  }

  private static Item item(String sku, int quantity) {
    return new Item(new Sku(sku), new Quantity(quantity));
  }
}
