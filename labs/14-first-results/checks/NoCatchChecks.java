package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.kit.CodeRules.assertCatchesNothing;

import dev.cleanshop.exercises.Step01Stock;
import dev.cleanshop.exercises.Step03Catalogue;
import dev.cleanshop.exercises.Step04Total;
import dev.cleanshop.exercises.Step05Checkout;
import dev.cleanshop.exercises.Step06Password;
import dev.cleanshop.exercises.Step07Order;
import dev.cleanshop.exercises.Step08Discount;
import dev.cleanshop.exercises.Step10Page;
import dev.cleanshop.labs.kit.Check;

/** Only step 9 meets an exception. The other steps must not throw one and catch it again. */
class NoCatchChecks {
  private static final String RULE = "A failure is a value, so this step catches no exception.";

  @Check(step = 1, rule = RULE, guard = true)
  void theStock() {
    assertCatchesNothing(Step01Stock.class);
  }

  @Check(step = 3, rule = RULE, guard = true)
  void theCatalogue() {
    assertCatchesNothing(Step03Catalogue.class);
  }

  @Check(step = 4, rule = RULE, guard = true)
  void theTotal() {
    assertCatchesNothing(Step04Total.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theCheckout() {
    assertCatchesNothing(Step05Checkout.class);
  }

  @Check(step = 6, rule = RULE, guard = true)
  void thePassword() {
    assertCatchesNothing(Step06Password.class);
  }

  @Check(step = 7, rule = RULE, guard = true)
  void theLine() {
    assertCatchesNothing(Step07Order.class);
  }

  @Check(step = 8, rule = RULE, guard = true)
  void theDiscount() {
    assertCatchesNothing(Step08Discount.class);
  }

  @Check(step = 10, rule = RULE, guard = true)
  void thePage() {
    assertCatchesNothing(Step10Page.class);
  }
}
