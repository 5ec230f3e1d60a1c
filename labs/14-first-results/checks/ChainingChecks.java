package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.labs.checks.Outcomes.everyFailure;
import static dev.cleanshop.labs.checks.Outcomes.expectFaults;
import static dev.cleanshop.labs.checks.Outcomes.expectNotShown;
import static dev.cleanshop.labs.checks.Outcomes.expectUnchanged;
import static dev.cleanshop.labs.checks.Outcomes.expectValue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.exercises.Product;
import dev.cleanshop.exercises.Receipt;
import dev.cleanshop.exercises.ShopFault.CardDeclined;
import dev.cleanshop.exercises.ShopFault.NoDigit;
import dev.cleanshop.exercises.ShopFault.OutOfStock;
import dev.cleanshop.exercises.ShopFault.TooShort;
import dev.cleanshop.exercises.ShopFault.UnknownProduct;
import dev.cleanshop.exercises.Step02CouponExpired;
import dev.cleanshop.exercises.Step04Total;
import dev.cleanshop.exercises.Step05Checkout;
import dev.cleanshop.exercises.Step05Checkout.Card;
import dev.cleanshop.exercises.Step06Password;
import dev.cleanshop.exercises.Step07Order;
import dev.cleanshop.exercises.Step07Order.Line;
import dev.cleanshop.labs.kit.Check;
import java.util.ArrayList;
import java.util.List;

/** Steps 4 to 7: making one result from others. */
class ChainingChecks {
  private static final Product MUG = new Product("mug", 900);
  private static final Product PEN = new Product("pen", 150);
  private static final Product SAMPLE = new Product("sample", 0);
  private static final Receipt PAID = new Receipt("You have paid.");
  private static final Fault UNKNOWN = new UnknownProduct("piano");
  private static final Fault SOLD_OUT = new OutOfStock(0);
  private static final Fault DECLINED = new CardDeclined();
  private static final Fault EXPIRED = new Step02CouponExpired("SPRING");

  private final List<Product> charged = new ArrayList<>();

  private Card cardThatAnswers(Result<Receipt> answer) {
    return product -> {
      charged.add(product);
      return answer;
    };
  }

  @Check(step = 4, rule = "The total is the price times the quantity.")
  void theTotal() {
    expectValue(Step04Total.of(success(MUG), 3), 2700);
    expectValue(Step04Total.of(success(PEN), 2), 300);
    expectValue(Step04Total.of(success(PEN), 1), 150);
    expectValue(Step04Total.of(success(SAMPLE), 4), 0);
    expectValue(Step04Total.of(success(new Product("desk", 19_999)), 1001), 20_018_999);
  }

  @Check(
      step = 4,
      rule = "If the product is a failure, the total is a failure with all its faults.")
  void noTotal() {
    for (List<Fault> faults : everyFailure()) {
      expectUnchanged(Step04Total.of(failure(faults), 3), faults);
    }
  }

  @Check(step = 5, rule = "The card is charged exactly once, and the result is its receipt.")
  void aPurchase() {
    for (Product product : List.of(MUG, SAMPLE, MUG)) {
      expectValue(Step05Checkout.buy(success(product), cardThatAnswers(success(PAID))), PAID);
    }
    assertThat(charged)
        .as("What the card was charged for, in three purchases")
        .containsExactly(MUG, SAMPLE, MUG);
  }

  @Check(step = 5, rule = "If the one charge fails, the result is a failure with all its faults.")
  void aFailedCharge() {
    for (List<Fault> faults : everyFailure()) {
      charged.clear();
      expectUnchanged(Step05Checkout.buy(success(PEN), cardThatAnswers(failure(faults))), faults);
      assertThat(charged).as("What the card was charged for").containsExactly(PEN);
    }
  }

  @Check(step = 5, rule = "If the product is a failure, its faults stay and nothing is charged.")
  void nothingToBuy() {
    Card card = cardThatAnswers(success(PAID));
    for (List<Fault> faults : everyFailure()) {
      expectUnchanged(Step05Checkout.buy(failure(faults), card), faults);
    }
    assertThat(charged).as("What the card was charged for").isEmpty();
  }

  @Check(step = 6, rule = "A password with 8 or more characters and a digit succeeds unchanged.")
  void aGoodPassword() {
    for (String good :
        List.of("Teapot42", "7 green bottles ", " teapot0", "12345678", "tea-9-pot!".repeat(30))) {
      expectValue(Step06Password.check(good), good);
    }
  }

  @Check(step = 6, rule = "A password that breaks one rule gets the fault of that rule.")
  void oneBrokenRule() {
    expectFaults(Step06Password.check("Teapot4"), new TooShort());
    expectFaults(Step06Password.check("Teaspoon"), new NoDigit());
    expectFaults(Step06Password.check("1"), new TooShort());
    expectFaults(Step06Password.check("Tea-spoon!"), new NoDigit());
    expectFaults(Step06Password.check(" ".repeat(8)), new NoDigit());
  }

  @Check(step = 6, rule = "A password that breaks both rules gets both faults at once.")
  void twoBrokenRules() {
    expectFaults(Step06Password.check("tea"), new TooShort(), new NoDigit());
    expectFaults(Step06Password.check(""), new TooShort(), new NoDigit());
  }

  @Check(step = 6, rule = "No fault shows the password.")
  void aSecretPassword() {
    for (String bad : List.of("Teapot4", "Teaspoon", "Teacup")) {
      expectNotShown(Step06Password.check(bad), bad);
    }
  }

  @Check(step = 7, rule = "Two successes make a line.")
  void aLine() {
    expectValue(Step07Order.line(success(MUG), success(2)), new Line(MUG, 2));
    expectValue(Step07Order.line(success(PEN), success(5)), new Line(PEN, 5));
    expectValue(Step07Order.line(success(SAMPLE), success(1)), new Line(SAMPLE, 1));
  }

  @Check(step = 7, rule = "If one part fails, the line fails with the faults of that part.")
  void oneFailedPart() {
    for (List<Fault> faults : everyFailure()) {
      expectFaults(Step07Order.line(failure(faults), success(2)), faults);
      expectFaults(Step07Order.line(success(MUG), failure(faults)), faults);
    }
  }

  @Check(step = 7, rule = "If both parts fail, the line fails with all the faults of both.")
  void twoFailedParts() {
    expectFaults(Step07Order.line(failure(UNKNOWN), failure(SOLD_OUT)), UNKNOWN, SOLD_OUT);
    expectFaults(Step07Order.line(failure(SOLD_OUT), failure(SOLD_OUT)), SOLD_OUT, SOLD_OUT);
    expectFaults(
        Step07Order.line(failure(List.of(UNKNOWN, EXPIRED)), failure(List.of(SOLD_OUT, DECLINED))),
        UNKNOWN,
        EXPIRED,
        SOLD_OUT,
        DECLINED);
  }
}
