package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.exercises.Step01Stock;
import dev.cleanshop.exercises.Step03Catalogue;
import dev.cleanshop.exercises.Step04Total;
import dev.cleanshop.exercises.Step05Checkout;
import dev.cleanshop.exercises.Step06Password;
import dev.cleanshop.exercises.Step07Order;
import dev.cleanshop.exercises.Step08Discount;
import dev.cleanshop.exercises.Step10Page;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CompiledCode;

/** Only step 9 meets an exception. The other steps must not throw one and catch it again. */
class NoCatchChecks {
  private static final String RULE = "A failure is a value, so this step catches no exception.";

  @Check(step = 1, rule = RULE, guard = true)
  void theStock() {
    expectNoCatch(Step01Stock.class);
  }

  @Check(step = 3, rule = RULE, guard = true)
  void theCatalogue() {
    expectNoCatch(Step03Catalogue.class);
  }

  @Check(step = 4, rule = RULE, guard = true)
  void theTotal() {
    expectNoCatch(Step04Total.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theCheckout() {
    expectNoCatch(Step05Checkout.class);
  }

  @Check(step = 6, rule = RULE, guard = true)
  void thePassword() {
    expectNoCatch(Step06Password.class);
  }

  @Check(step = 7, rule = RULE, guard = true)
  void theLine() {
    expectNoCatch(Step07Order.class);
  }

  @Check(step = 8, rule = RULE, guard = true)
  void theDiscount() {
    expectNoCatch(Step08Discount.class);
  }

  @Check(step = 10, rule = RULE, guard = true)
  void thePage() {
    expectNoCatch(Step10Page.class);
  }

  private static void expectNoCatch(Class<?> exercise) {
    JavaClass code = CompiledCode.of(exercise);

    assertThat(code.getCodeUnits())
        .withFailMessage(
            "%s has a `try`. Use the method that the step names, and you need none.",
            exercise.getSimpleName())
        .allMatch(method -> method.getTryCatchBlocks().isEmpty());
    assertThat(code.getAccessesFromSelf())
        .withFailMessage(
            "%s catches an exception with Attempts. Use the method that the step names.",
            exercise.getSimpleName())
        .noneMatch(access -> access.getTargetOwner().isEquivalentTo(Attempts.class));
  }
}
