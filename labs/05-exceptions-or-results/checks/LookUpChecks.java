package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.catalog.CatalogFault.ProductNotFound;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.policy.LegacyPrices;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.SuccessKind;
import dev.cleanshop.core.validation.Fields;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pricing.LookUpPrice;
import dev.cleanshop.usecases.pricing.PriceAdjuster;
import dev.cleanshop.usecases.pricing.PriceList;
import dev.cleanshop.usecases.pricing.PriceView;
import dev.cleanshop.usecases.pricing.PurchaseHistory;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.BeforeEach;

class LookUpChecks {
  private final InMemoryShop shop = new InMemoryShop();

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("MOUSE", "29.99", 0));
    shop.catalog.put(aProduct("FLOPPY", "1.44", 9).withdraw());
  }

  @Check(step = 1, rule = "An unknown product is a failure that is returned.")
  void anUnknownProduct() {
    assertRefusesEverybody("TEAPOT", new ProductNotFound(new Sku("TEAPOT")));
  }

  @Check(step = 1, rule = "A product that is not on sale is a failure of another sort.")
  void aWithdrawnProduct() {
    shop.catalog.put(aProduct("TAPE", "3.00", 0).withdraw());

    for (String sku : List.of("FLOPPY", "TAPE")) {
      assertRefusesEverybody(sku, new ProductUnavailable(new Sku(sku)));
    }
  }

  @Check(
      step = 1,
      rule = "A product that is on sale has its price, even when it is sold out.",
      guard = true)
  void aProductOnSale() {
    var price = new BigDecimal("29.99");
    var noDiscount = new BigDecimal("0.00");

    assertThat(priceOf("mouse"))
        .succeededWith(
            new PriceView("MOUSE", "A MOUSE", price, "USD", noDiscount, List.of(), price));
  }

  @Check(step = 1, rule = "A loyal buyer still gets their discount.", guard = true)
  void keepsTheDiscount() {
    var withRules = new InMemoryShop(LegacyPrices.RULES, ZoneOffset.UTC);
    Caller buyer = aBuyer();
    withRules.history.set(buyer.customerId().orElseThrow(), 3);
    shop.catalog.put(aProduct("DESK", "100.00", 1));
    LookUpPrice lookUp = lookUpWith(withRules.adjuster);
    var desk = new LookUpPrice.Input("DESK");

    assertThat(shop.run(lookUp, desk, buyer).map(PriceView::priceAfterDiscount))
        .as("The loyal buyer's price")
        .succeededWith(new BigDecimal("95.00"));
    assertThat(shop.run(lookUp, desk, aBuyer()).map(PriceView::priceAfterDiscount))
        .as("The price for a new buyer, who asks next")
        .succeededWith(new BigDecimal("100.00"));
  }

  @Check(
      step = 1,
      rule = "Every price is still told, and is rounded to the shop's currency.",
      guard = true)
  void keepsEveryPrice() {
    LookUpPrice inYen = lookUpWith(Currency.getInstance("JPY"));
    shop.catalog.put(aProduct("STICKER", "0.00", 1));

    assertThat(shop.run(inYen, new LookUpPrice.Input("MOUSE"), aBuyer()).map(PriceView::unitPrice))
        .as("The price of 29.99, in yen")
        .succeededWith(new BigDecimal("30"));
    assertThat(priceOf("STICKER").map(PriceView::unitPrice))
        .as("The price of a free product")
        .succeededAs(SuccessKind.OK)
        .succeededWith(new BigDecimal("0.00"));
  }

  @Check(step = 1, rule = "Each request asks the price list once, and nothing is remembered.")
  void asksOnceEachTime() {
    var questions = new ArrayList<List<Sku>>();
    PriceList counting =
        skus -> {
          questions.add(skus);
          return shop.catalog.offersFor(skus);
        };
    LookUpPrice lookUp = lookUpWith(counting);
    var mug = new LookUpPrice.Input("MUG");

    assertThat(shop.run(lookUp, mug, aBuyer())).failedWith(ProductNotFound.class);
    shop.catalog.put(aProduct("MUG", "11.00", 1));
    assertThat(shop.run(lookUp, mug, aBuyer())).as("After the mug was added").succeeded();
    shop.catalog.put(aProduct("MUG", "11.00", 1).withdraw());
    assertThat(shop.run(lookUp, mug, aBuyer()))
        .as("After the mug was withdrawn")
        .failedWith(ProductUnavailable.class);
    assertThat(questions).as("The questions to the price list, for three requests").hasSize(3);
  }

  @Check(step = 1, rule = "A bug or a broken database is still an exception.", guard = true)
  void hidesNoException() {
    for (RuntimeException bug :
        List.of(
            new IllegalStateException(),
            new IllegalArgumentException(),
            new NullPointerException(),
            new NoSuchElementException())) {
      PriceList brokenPrices =
          skus -> {
            throw bug;
          };
      PurchaseHistory brokenHistory =
          (customer, limit) -> {
            throw bug;
          };
      var adjuster =
          new PriceAdjuster(LegacyPrices.RULES, brokenHistory, shop.clock, ZoneOffset.UTC);

      for (LookUpPrice lookUp : List.of(lookUpWith(brokenPrices), lookUpWith(adjuster))) {
        assertThat(catchThrowable(() -> shop.run(lookUp, new LookUpPrice.Input("MOUSE"), aBuyer())))
            .withFailMessage("A port threw %s, and it did not come out of LookUpPrice.", bug)
            .isSameAs(bug);
      }
    }
  }

  @Check(step = 2, rule = "A bad SKU is a failure that says what is wrong, and at which field.")
  void aBadSku() {
    assertThat(priceOf("$$$")).failedWith("input.malformed at sku");
    assertThat(priceOf("X".repeat(65))).failedWith("input.too_long at sku");
  }

  @Check(step = 2, rule = "Sku.parse decides what a SKU is, and its reason is kept.")
  void keepsTheReason() {
    for (String text :
        List.of(
            "$$$",
            "MOUSE!",
            "",
            "  ",
            "X".repeat(65),
            "X".repeat(64),
            "Tea pot 1.5+",
            " mouse ",
            "Café",
            "-1")) {
      Result<Sku> parsed = Fields.required("sku", text, Sku::parse);

      Result<Sku> validated = lookUpWith(shop.catalog).validate(new LookUpPrice.Input(text));

      assertThat(reasonsOf(validated))
          .as("The faults for \"%s\"", text)
          .isEqualTo(reasonsOf(parsed));
      assertThat(validated.toOptional().map(Sku::value))
          .as("The SKU for \"%s\"", text)
          .isEqualTo(parsed.toOptional().map(Sku::value));
    }
  }

  @Check(step = 2, rule = "A missing SKU is a failure too.")
  void aMissingSku() {
    assertThat(priceOf(null)).failedWith("input.required at sku");
  }

  @Check(
      step = 2,
      rule = "LookUpPrice catches nothing, because an expected failure is never thrown.")
  void catchesNothing() {
    CodeRules.assertCatchesNothing(LookUpPrice.class);
  }

  @Check(
      step = 1,
      rule = "LookUpPrice keeps nothing of a request in a field, and has no lock.",
      guard = true)
  void remembersNothing() {
    CodeRules.assertRemembersNothing(LookUpPrice.class);
    Locks.assertNoneIn(LookUpPrice.class);
  }

  private void assertRefusesEverybody(String sku, Fault fault) {
    for (Caller caller : List.of(new Caller.Anonymous(), aBuyer(), anAdmin())) {
      assertThat(shop.run(lookUpWith(shop.catalog), new LookUpPrice.Input(sku), caller).faults())
          .as("The faults for a caller with the roles %s", caller.roles())
          .containsExactly(fault);
    }
  }

  private Result<PriceView> priceOf(String sku) {
    return shop.run(lookUpWith(shop.catalog), new LookUpPrice.Input(sku), new Caller.Anonymous());
  }

  /** The part takes the place of the usual one of its type. */
  private LookUpPrice lookUpWith(Object part) {
    return new Wiring(part, shop.catalog, shop.currency, shop.adjuster).make(LookUpPrice.class);
  }

  private static List<String> reasonsOf(Result<Sku> result) {
    return result.faults().stream()
        .map(
            fault ->
                fault.code()
                    + " at "
                    + fault.details().field().orElse("no field")
                    + ": "
                    + fault.message())
        .toList();
  }
}
