package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Outcomes.expectFaults;
import static dev.cleanshop.labs.checks.Outcomes.expectValue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.FailureKind;
import dev.cleanshop.exercises.Product;
import dev.cleanshop.exercises.ShopFault.OutOfStock;
import dev.cleanshop.exercises.ShopFault.UnknownProduct;
import dev.cleanshop.exercises.Step01Stock;
import dev.cleanshop.exercises.Step02CouponExpired;
import dev.cleanshop.exercises.Step03Catalogue;
import dev.cleanshop.exercises.Step03Catalogue.Products;
import dev.cleanshop.labs.kit.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Steps 1 to 3: making results and faults. */
class MakingChecks {
  private static final Product MUG = new Product("mug", 900);
  private static final Product SAMPLE = new Product("Free Sample", 0);

  private final List<String> asked = new ArrayList<>();
  private final Products products =
      name -> {
        asked.add(name);
        return Stream.of(MUG, SAMPLE).filter(product -> product.name().equals(name)).findFirst();
      };

  @Check(step = 1, rule = "If there is enough in stock, the result is the number that is left.")
  void enoughInStock() {
    expectValue(Step01Stock.take(5, 2), 3);
    expectValue(Step01Stock.take(40, 1), 39);
    expectValue(Step01Stock.take(8, 7), 1);
    expectValue(Step01Stock.take(9000, 2500), 6500);
  }

  @Check(step = 1, rule = "A buyer may take everything that is in stock.")
  void theLastItem() {
    expectValue(Step01Stock.take(4, 4), 0);
    expectValue(Step01Stock.take(1, 1), 0);
  }

  @Check(step = 1, rule = "If there is too little, return OutOfStock with the stock. Do not throw.")
  void tooLittleInStock() {
    expectFaults(Step01Stock.take(2, 3), new OutOfStock(2));
    expectFaults(Step01Stock.take(0, 7), new OutOfStock(0));
    expectFaults(Step01Stock.take(0, 1), new OutOfStock(0));
    expectFaults(Step01Stock.take(300, 1000), new OutOfStock(300));
  }

  @Check(step = 2, rule = "An expired coupon is a fault of the kind BUSINESS_RULE.")
  void theKind() {
    assertThat(new Step02CouponExpired("SPRING").details().kind())
        .as("The kind")
        .isEqualTo(FailureKind.BUSINESS_RULE);
  }

  @Check(
      step = 2,
      rule = "The code is coupon.expired for every coupon, so programs can rely on it.")
  void theCode() {
    for (String coupon : List.of("SPRING", "WINTER")) {
      assertThat(new Step02CouponExpired(coupon).details().code())
          .as("The code")
          .isEqualTo("coupon.expired");
    }
  }

  @Check(step = 2, rule = "The message is a sentence that names the coupon.")
  void theMessage() {
    for (String coupon : List.of("SPRING", "Winter25")) {
      String message = new Step02CouponExpired(coupon).details().message();
      assertThat(message).as("The message").contains(coupon);
      assertThat(message)
          .withFailMessage(
              "The message is \"%s\". Write words for a buyer, with spaces between them.", message)
          .containsPattern("\\b" + coupon + "\\b")
          .doesNotContain("coupon.expired", "Step02CouponExpired", "%s", "{}");
      assertThat(message.replace(coupon, "").replaceAll("(?i)\\b(the|your|coupon)\\b", ""))
          .withFailMessage("The message is only \"%s\". Tell the buyer what is wrong.", message)
          .containsPattern("\\p{L}");
    }
  }

  @Check(step = 3, rule = "A product that exists is a success.")
  void aKnownProduct() {
    expectValue(Step03Catalogue.find(products, "mug"), MUG);
    expectValue(Step03Catalogue.find(products, "Free Sample"), SAMPLE);
  }

  @Check(step = 3, rule = "A missing product is the fault UnknownProduct, with the name.")
  void anUnknownProduct() {
    for (String name : List.of("piano", "Rubber Boat ", "")) {
      expectFaults(Step03Catalogue.find(products, name), new UnknownProduct(name));
    }
  }

  @Check(step = 3, rule = "Each search asks the repository once, with the name as it came.")
  void oneLookup() {
    expectValue(Step03Catalogue.find(products, "mug"), MUG);
    expectFaults(Step03Catalogue.find(products, "Boat"), new UnknownProduct("Boat"));
    expectValue(Step03Catalogue.find(products, "mug"), MUG);

    assertThat(asked)
        .as("The calls of findByName, in three searches")
        .containsExactly("mug", "Boat", "mug");
  }
}
