package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NO_TAX;
import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Results;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.FakeCatalog;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.usecases.pricing.PriceList;
import dev.cleanshop.usecases.pricing.PriceList.Offer;
import dev.cleanshop.usecases.pricing.Pricing;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

class PricingChecks {
  private static final Tariff YEN = new Tariff(Currency.getInstance("JPY"), BigDecimal.ZERO);
  private static final RuntimeException OUTAGE = new IllegalStateException("The database is gone");
  private static final PriceList BROKEN =
      skus -> {
        throw OUTAGE;
      };

  private final FakeCatalog catalog = new FakeCatalog();
  private final List<List<Sku>> questions = new ArrayList<>();
  private final PriceList priceList =
      skus -> {
        questions.add(skus);
        return catalog.offersFor(skus);
      };
  private final Pricing pricing = pricingWith(priceList, NO_TAX);

  @BeforeEach
  void stockTheShop() {
    catalog.put(aProduct("LAPTOP", "999.99", 5));
    catalog.put(aProduct("MOUSE", "29.99", 0));
    catalog.put(aProduct("FLOPPY", "1.44", 9).withdraw());
  }

  @Check(step = 1, rule = "A line has the catalogue's SKU, name and price.")
  void pricesFromTheCatalogue() {
    Line line = pricing.lineFor(twoOf("laptop")).orElseThrow();

    assertThat(line.total()).as("The total of two laptops").isEqualTo(Money.of("1999.98"));
    assertThat(line.name()).as("The name").isEqualTo("A LAPTOP");
    assertThat(line.sku().value()).as("The SKU, as the catalogue spells it").isEqualTo("LAPTOP");
    assertThat(questions)
        .as("The questions to the catalogue")
        .containsExactly(List.of(new Sku("LAPTOP")));
  }

  @Check(step = 1, rule = "An unknown product has no price.")
  void refusesWhatIsUnknown() {
    assertThat(pricing.lineFor(twoOf("TEAPOT"))).failedWith("product.unavailable at sku");
    assertThat(productIn(pricing.lineFor(twoOf("TEAPOT"))))
        .as("The product that the ProductUnavailable names")
        .contains(new Sku("TEAPOT"));
  }

  @Check(step = 1, rule = "A product that is not on sale has no price.")
  void refusesWhatIsWithdrawn() {
    assertThat(pricing.lineFor(twoOf("FLOPPY"))).failedWith("product.unavailable at sku");
    assertThat(productIn(pricing.lineFor(twoOf("FLOPPY"))))
        .as("The product that the ProductUnavailable names")
        .contains(new Sku("FLOPPY"));
    assertThat(pricing.lineFor(twoOf("FLOPPY")).faults())
        .as("The faults, which say no more than they do for an unknown product")
        .containsExactly(new ProductUnavailable(new Sku("FLOPPY")).at("sku"));
    catalog.put(aProduct("TAPE", "3.00", 0).withdraw());
    assertThat(pricing.lineFor(twoOf("TAPE")))
        .as("A product that is also sold out")
        .failedWith("product.unavailable at sku");
  }

  @Check(step = 2, rule = "A basket is priced in its order, with one question to the catalogue.")
  void asksOnce() {
    List<Result<Line>> lines = pricing.linesFor(List.of(twoOf("MOUSE"), twoOf("LAPTOP")));

    assertThat(questions).as("The questions to the catalogue").hasSize(1);
    assertThat(Results.all(lines).orElseThrow())
        .as("The unit prices")
        .extracting(Line::unitPrice)
        .containsExactly(Money.of("29.99"), Money.of("999.99"));
  }

  @Check(step = 2, rule = "Each fault names its item.")
  void placesEachFault() {
    assertThat(
            Results.all(
                pricing.linesFor(List.of(twoOf("TEAPOT"), twoOf("MOUSE"), twoOf("FLOPPY")))))
        .failedWith("product.unavailable at items[0].sku", "product.unavailable at items[2].sku");
  }

  @Check(step = 3, rule = "What a buyer asks for has no place for a price.")
  void anItemHasNoPrice() {
    for (Class<?> type : List.of(ItemInput.class, Item.class)) {
      assertThat(Stream.of(type.getRecordComponents()).map(RecordComponent::getName))
          .as("The components of %s", type.getSimpleName())
          .containsExactly("sku", "quantity");
      assertThat(Stream.of(type.getDeclaredConstructors()).map(Constructor::getParameterCount))
          .withFailMessage("A constructor of %s still takes a price.", type.getSimpleName())
          .allMatch(parameters -> parameters <= 2);
    }
  }

  @Check(step = 3, rule = "No method of an item takes or returns a price.")
  void noMethodHasAPrice() {
    for (Class<?> type : List.of(ItemInput.class, Item.class)) {
      assertThat(
              Stream.concat(
                      Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                      Stream.of(type.getDeclaredMethods()).map(Method::toGenericString))
                  .filter(
                      signature ->
                          signature.matches(
                              ".*(\\b(Money|BigDecimal|[dD]ouble|[fF]loat)\\b|[pP]rice\\w*\\().*")))
          .as("The members of %s that have a price", type.getSimpleName())
          .isEmpty();
    }
  }

  @Check(step = 3, rule = "The SKU and the quantity of an item are parsed as before.", guard = true)
  void stillParsesAnItem() {
    assertThat(new ItemInput("MOUSE", 2L).parse()).succeededWith(twoOf("MOUSE"));
    assertThat(new ItemInput(null, null).parse())
        .failedWith("input.required at sku", "input.required at quantity");
    assertThat(new ItemInput("$$$", 4_294_967_297L).parse())
        .failedWith("input.malformed at sku", "input.out_of_range at quantity");
    assertThat(ItemInput.parseAll(List.of(new ItemInput("MUG", 1L), new ItemInput("mug", 2L))))
        .failedWith("input.duplicate at [1].sku");
  }

  @Check(step = 1, rule = "A line keeps the product's category, which a sale depends on.")
  void keepsTheCategory() {
    catalog.put(aProduct("MUG", "11.00", 5, "Gifts"));

    assertThat(pricing.lineFor(twoOf("MUG")).orElseThrow().category())
        .as("The category")
        .contains("Gifts");
  }

  @Check(step = 2, rule = "A price is asked for each time, and is not remembered.")
  void remembersNoPrice() {
    pricing.linesFor(List.of(twoOf("MOUSE")));
    catalog.put(aProduct("MOUSE", "35.00", 0));

    assertThat(pricing.linesFor(List.of(twoOf("MOUSE"))).get(0).map(Line::unitPrice))
        .succeededWith(Money.of("35.00"));
    assertFollowsTheCatalogue(item -> pricing.linesFor(List.of(item)).get(0));
  }

  @Check(step = 1, rule = "The stock changes neither the price nor the quantity of a line.")
  void ignoresTheStock() {
    assertThat(pricing.lineFor(twoOf("MOUSE")).map(Line::total)).succeededWith(Money.of("59.98"));
    assertThat(pricing.lineFor(new Item(new Sku("LAPTOP"), new Quantity(10))).map(Line::total))
        .succeededWith(Money.of("9999.90"));
  }

  @Check(step = 1, rule = "A price is rounded to the shop's currency, so 999.99 becomes 1000 yen.")
  void roundsToTheCurrency() {
    assertThat(pricingWith(priceList, YEN).lineFor(twoOf("LAPTOP")).map(Line::unitPrice))
        .succeededWith(Money.of("1000"));
    assertRounds(Pricing::lineFor);
  }

  @Check(step = 1, rule = "A line has today's price, and not one that was remembered.")
  void asksAgainForALine() {
    pricing.lineFor(twoOf("LAPTOP"));
    catalog.put(aProduct("LAPTOP", "899.00", 5));

    assertThat(pricing.lineFor(twoOf("LAPTOP")).map(Line::unitPrice))
        .succeededWith(Money.of("899.00"));
    assertFollowsTheCatalogue(pricing::lineFor);
  }

  @Check(step = 1, rule = "An exception from the port does not mean that a product is unavailable.")
  void doesNotHideABrokenPort() {
    assertThat(catchThrowable(() -> pricingWith(BROKEN, NO_TAX).lineFor(twoOf("LAPTOP"))))
        .withFailMessage("The port threw an exception, and lineFor did not pass it on.")
        .isSameAs(OUTAGE);
  }

  @Check(step = 2, rule = "An exception from the port is not hidden for a basket either.")
  void doesNotHideABrokenPortForABasket() {
    assertThat(catchThrowable(() -> pricingWith(BROKEN, NO_TAX).linesFor(List.of(twoOf("LAPTOP")))))
        .withFailMessage("The port threw an exception, and linesFor did not pass it on.")
        .isSameAs(OUTAGE);
  }

  @Check(step = 2, rule = "Each item gets its own result, also after a fault or if it is repeated.")
  void answersEachItem() {
    List<Result<Line>> lines =
        pricing.linesFor(
            Stream.of("TEAPOT", "MOUSE", "TEAPOT", "mouse").map(PricingChecks::twoOf).toList());

    assertThat(lines).as("The results for four items").hasSize(4);
    assertThat(lines.get(0)).failedWith("product.unavailable at items[0].sku");
    assertThat(lines.get(1)).succeeded();
    assertThat(lines.get(2)).failedWith("product.unavailable at items[2].sku");
    assertThat(lines.get(3)).succeeded();
    assertThat(productIn(lines.get(2)))
        .as("The product that the ProductUnavailable names")
        .contains(new Sku("TEAPOT"));
    assertThat(questions).as("The questions to the catalogue").hasSize(1);
  }

  @Check(step = 2, rule = "An item has the same line in a basket as it has alone.", guard = true)
  void pricesABasketLikeItsItems() {
    catalog.put(aProduct("MUG", "11.50", 1, "Gifts"));
    Pricing inYen = pricingWith(priceList, YEN);
    var mugs = new Item(new Sku("mug"), new Quantity(7));

    Line inBasket = inYen.linesFor(List.of(twoOf("LAPTOP"), mugs)).get(1).orElseThrow();

    // The texts are compared, because two spellings of a SKU are equal.
    assertThat(inBasket)
        .as("The line from linesFor")
        .hasToString(inYen.lineFor(mugs).orElseThrow().toString());
  }

  @Check(step = 2, rule = "An empty basket has no results.", guard = true)
  void pricesAnEmptyBasket() {
    assertThat(pricing.linesFor(List.of())).as("The results").isEmpty();
  }

  @Check(step = 2, rule = "The prices of a basket are rounded as in step 1.")
  void roundsABasket() {
    assertRounds((prices, item) -> prices.linesFor(List.of(item)).get(0));
  }

  @Check(step = 2, rule = "A full basket needs one question, and each item keeps its own quantity.")
  void pricesAFullBasket() {
    List<String> skus = List.of("MOUSE", "FLOPPY", "LAPTOP", "TEAPOT", "mouse");
    List<Item> items =
        IntStream.range(0, Quote.MAX_LINES)
            .mapToObj(
                n -> new Item(new Sku(n < 90 ? "PEN-" + n : skus.get(n % 5)), new Quantity(n + 1)))
            .toList();
    IntStream.range(0, 90).forEach(n -> catalog.put(aProduct("PEN-" + n, n + ".25", 1)));

    List<Result<Line>> lines = pricing.linesFor(items);

    assertThat(questions.size()).as("The number of questions to the catalogue").isOne();
    assertThat(lines.size()).as("The number of results").isEqualTo(items.size());
    for (int index = 0; index < items.size(); index++) {
      Result<Line> alone = pricing.lineFor(items.get(index));
      if (alone.isFailure()) {
        assertThat(lines.get(index)).failedWith("product.unavailable at items[" + index + "].sku");
      } else {
        assertThat(lines.get(index)).as("Item %s", index).succeededWith(alone.orElseThrow());
      }
    }
  }

  @Check(
      step = 2,
      rule = "Pricing keeps no offers in a field, has no lock, and catches no exception.",
      guard = true)
  void keepsAndCatchesNothing() {
    CodeRules.assertNoCatchStateOrLock(Pricing.class);
  }

  @Check(step = 2, rule = "No caller of Pricing can bring an offer of its own.", guard = true)
  void takesNoOfferFromACaller() {
    assertThat(
            Stream.of(Pricing.class.getMethods())
                .filter(method -> method.toGenericString().matches(".*\\(.*\\bOffer\\b.*"))
                .map(Method::getName))
        .as("The public methods that take an offer, so that a caller could choose the price")
        .isEmpty();
  }

  private void assertFollowsTheCatalogue(Function<Item, Result<Line>> price) {
    assertThat(price.apply(twoOf("MUG"))).failedWith(ProductUnavailable.class);
    catalog.put(aProduct("MUG", "11.00", 5));
    assertThat(price.apply(twoOf("MUG"))).as("After the mug was added").succeeded();
    catalog.put(aProduct("MUG", "11.00", 5).withdraw());
    assertThat(price.apply(twoOf("MUG")))
        .as("After the mug was withdrawn")
        .failedWith(ProductUnavailable.class);
  }

  private static void assertRounds(BiFunction<Pricing, Item, Result<Line>> price) {
    record Case(String currency, int decimals, String listed, String rounded) {}
    for (Case it :
        List.of(
            new Case("JPY", 0, "10.50", "11"),
            new Case("JPY", 0, "10.49", "10"),
            new Case("JPY", 2, "10.49", "10.49"),
            new Case("USD", 2, "1.005", "1.01"),
            new Case("USD", 2, "0", "0"),
            new Case("KWD", 3, "1.2345", "1.235"))) {
      var offer =
          new Offer(new Sku("MUG"), "A mug", Money.of(it.listed()), true, 5, Optional.empty());
      var tariff =
          new Tariff(
              Currency.getInstance(it.currency()),
              new BigDecimal("0.19"),
              new MinorUnit(it.decimals()));
      Pricing prices = pricingWith(skus -> Map.of(offer.sku(), offer), tariff);

      assertThat(price.apply(prices, twoOf("MUG")).map(Line::unitPrice))
          .as("The price %s, where Tariff.minorUnit has %s decimals", it.listed(), it.decimals())
          .succeededWith(Money.of(it.rounded()));
    }
  }

  private static Pricing pricingWith(PriceList prices, Tariff tariff) {
    return new Wiring(prices, tariff, new InMemoryShop().adjuster).make(Pricing.class);
  }

  private static Optional<Sku> productIn(Result<Line> refused) {
    return refused.faults().get(0).as(ProductUnavailable.class).map(ProductUnavailable::sku);
  }

  private static Item twoOf(String sku) {
    return new Item(new Sku(sku), new Quantity(2));
  }
}
