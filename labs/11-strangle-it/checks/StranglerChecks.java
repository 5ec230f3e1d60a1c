package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Shops.shops;
import static dev.cleanshop.labs.compare.shops.Checkout.Card.DECLINED;
import static dev.cleanshop.labs.compare.shops.Checkout.Card.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.compare.scenarios.Scenario;
import dev.cleanshop.labs.compare.shops.Books;
import dev.cleanshop.labs.compare.shops.Checkout;
import dev.cleanshop.labs.compare.shops.Checkout.Answer;
import dev.cleanshop.labs.compare.shops.Product;
import dev.cleanshop.labs.compare.shops.Shop;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

class StranglerChecks {
  private static final String OLD_CLASSES =
      "dev.cleanshop.legacy.((ShoppingCart|Store|Account|BackOffice)Controller|User|Db)(\\$.*)?";
  private static final String CLEAN_MODEL =
      "dev.cleanshop.(client..*|core..*|legacy.Clean(Api|Order)(\\$.*)?)";

  private final String name = UUID.randomUUID().toString();
  private final String buyer = name + "@example.com";
  private final Product product =
      new Product(name.toUpperCase(Locale.ROOT), new BigDecimal("60.00"), 5);

  @Check(step = 1, rule = "With the switch off, the old checkout runs as before.", guard = true)
  void theWayBackIsOpen() throws IOException {
    shops().switchedOff.putOnSale(product);
    shops().gateway.reset();

    assertSells(shops().switchedOff, 1);

    assertThat(Stream.concat(shops().callsWhileOff.stream(), shops().gateway.calls().stream()))
        .withFailMessage("The switch was off, but the legacy shop called the clean shop.")
        .isEmpty();
  }

  @Check(
      step = 1,
      rule = "The old classes know nothing of the clean shop. CleanCheckout translates for them.",
      guard = true)
  void theOldClassesStayApart() {
    List<String> uses =
        CompiledCode.in(List.of(Places.classes().get(0))).stream()
            .filter(type -> type.getName().matches(OLD_CLASSES))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getName().matches(CLEAN_MODEL))
            .map(
                use ->
                    use.getOriginClass().getSimpleName()
                        + " uses "
                        + use.getTargetClass().getSimpleName())
            .distinct()
            .sorted()
            .toList();

    assertThat(uses).withFailMessage("%s.", String.join(", ", uses)).isEmpty();
  }

  @Check(step = 1, rule = "With the switch on, the clean shop alone takes the money and the stock.")
  void theCleanShopTakesTheOrder() throws IOException {
    shops().switchedOn.putOnSale(product);

    assertSells(shops().switchedOn, 3);

    assertThat(shops().clean.books(product).unitsTaken())
        .withFailMessage("The order was confirmed, but it never reached the clean shop.")
        .isEqualTo(3);
  }

  @Check(step = 1, rule = "The price in the form counts for nothing.")
  void anEditedPriceIsHarmless() throws IOException {
    shops().assertHolds(Scenario.EDITED_PRICE);
  }

  @Check(
      step = 1,
      rule = "The switch changes no price: discounts, shipping and fees stay the same.")
  void pricesStay() throws IOException {
    assertSamePrice(buyer, Map.of("MUG", 2), Map.of());
    assertSamePrice(
        "abroad-" + buyer,
        Map.of("CABLE-2M", 10, "EARBUDS", 1),
        Map.of("delivery", "EXPRESS", "country", "France"));
  }

  @Check(
      step = 1,
      rule = "A customer keeps the loyalty discount that they earned in the old checkout.")
  void loyaltyStays() throws IOException {
    assertSamePrice(shops().loyalCustomer, Map.of("MONITOR", 1), Map.of());
  }

  @Check(step = 2, rule = "A refusal is shown on the checkout page, in the clean shop's words.")
  void aRefusalIsPassedOn() throws IOException {
    shops().switchedOn.putOnSale(product);
    String said = shops().clean.checkoutFor("direct-" + buyer, product, 1).pay(DECLINED).message();

    String told = shops().switchedOn.checkoutFor(buyer, product, 1).pay(DECLINED).message();

    assertThat(told)
        .withFailMessage("The clean shop said: %s%nThe buyer was told: %s", said, told)
        .contains(said);
  }

  @Check(step = 3, rule = "A form that is sent twice makes one order.")
  void aDoubleSubmit() throws IOException {
    shops().assertHolds(Scenario.DOUBLE_SUBMIT);
  }

  @Check(
      step = 3,
      rule = "A buyer who orders the same thing again gets a second order.",
      guard = true)
  void aSecondOrder() throws IOException {
    shops().switchedOn.putOnSale(product);

    assertSells(shops().switchedOn, 1);
    assertSells(shops().switchedOn, 1);
  }

  @Check(
      step = 3,
      rule = "After a declined card, the next card pays for the same order.",
      guard = true)
  void aSecondCard() throws IOException {
    shops().assertHolds(Scenario.DECLINED_CARD);
  }

  @Check(step = 3, rule = "The key outlives a refusal by the legacy controller itself.")
  void aBlankStreet() throws IOException {
    shops().switchedOn.putOnSale(product);
    Checkout checkout = shops().switchedOn.checkoutFor(buyer, product, 1);

    List<Answer> answers =
        List.of(checkout.pay(DECLINED), checkout.payWithoutStreet(GOOD), checkout.pay(GOOD));

    assertThat(shops().clean.books(product).unitsTaken())
        .withFailMessage(
            "A card was declined, the street left blank, and then one unit paid for.%n"
                + "The buyer was told: %s%nThe clean shop's books show %s.",
            answers.stream().map(Answer::message).toList(), shops().clean.books(product).inWords())
        .isEqualTo(1);
  }

  @Check(
      step = 4,
      rule = "CleanCheckout has no collection that grows with the orders.",
      guard = true)
  @Look(
      "The fields of `CleanCheckout`. The form and the clean shop already keep all that you need.")
  void nothingIsCollected() throws ClassNotFoundException {
    CodeRules.assertHasNoCollection(Class.forName("dev.cleanshop.legacy.CleanCheckout"));
  }

  @Check(step = 4, rule = "The key outlives a crash of the legacy shop.")
  @Look(
      "Where `ShoppingCartController` and `CleanCheckout` keep the key. A restart ends each session.")
  void aKill() throws IOException {
    shops().assertHolds(Scenario.KILL, shops().inItsOwnProcess());
  }

  private void assertSells(Shop shop, int quantity) {
    Books before = shop.books(product);
    Answer answer = shop.checkoutFor(buyer, product, quantity).pay(GOOD);
    Books books = shop.books(product).since(before);
    if (!answer.confirmed() || !books.showOneSale(product, quantity)) {
      throw Shops.failure(
          shop,
          "A buyer ordered %s at 60.00, and was told: %s%nThe books show %s."
              .formatted(quantity, answer.message(), books.inWords()));
    }
  }

  private void assertSamePrice(
      String email, Map<String, Integer> basket, Map<String, String> fields) throws IOException {
    Shops shops = shops();
    var mug = new Product("MUG", BigDecimal.ZERO, 0);
    Books oldBefore = shops.switchedOff.books(mug);
    Books cleanBefore = shops.clean.books(mug);

    Answer old = shops.switchedOff.buy(email, basket, fields);
    Answer answer = shops.switchedOn.front().buy(email, basket, fields);

    List<BigDecimal> total = shops.switchedOff.books(mug).since(oldBefore).orders();
    List<BigDecimal> charged = shops.clean.books(mug).since(cleanBefore).charges();
    if (!old.confirmed() || !charged.equals(total)) {
      throw Shops.failure(
          shops.switchedOn,
          "A buyer ordered %s %s, and was told: %s%nThe old checkout's total is %s, and the clean shop charged %s."
              .formatted(basket, fields, answer.message(), total, charged));
    }
  }
}
