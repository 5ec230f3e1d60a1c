package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.CartViews;
import dev.cleanshop.usecases.cart.ViewCart;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/** Reads the code of the query, for the rules that one request at a time does not show. */
class ShapeChecks {
  private static final String NO_STATE =
      "One object serves many requests at once, so its fields hold nothing of a request.";
  private static final String NO_CATCH = "The query catches no exception, and takes no lock.";

  @Check(step = 1, rule = NO_STATE, guard = true)
  @Look("The fields of `ViewCart`. Use a local variable or a parameter.")
  void theUseCaseHasNoState() {
    CodeRules.assertRemembersNothing(ViewCart.class);
  }

  @Check(step = 1, rule = NO_CATCH, guard = true)
  void theUseCaseCatchesNothing() {
    expectNoCatchOrLock(ViewCart.class);
  }

  @Check(step = 1, rule = "ViewCart asks CartViews for the view, and makes none of its own.")
  void theViewIsMadeInOnePlace() {
    JavaClass useCase = CompiledCode.of(ViewCart.class);

    assertThat(useCase.getAccessesFromSelf())
        .withFailMessage("ViewCart never calls CartViews.")
        .anyMatch(access -> access.getTargetOwner().isEquivalentTo(CartViews.class));
    assertThat(useCase.getAccessesFromSelf())
        .withFailMessage("ViewCart makes a new CartView. Return the one from CartViews as it is.")
        .noneMatch(ShapeChecks::makesAView);
  }

  @Check(
      step = 1,
      rule = "The request has no input, so nobody can ask for another cart.",
      guard = true)
  @Look("`ViewCart.Input`. It was right as it was.")
  void theInputStaysEmpty() {
    assertThat(ViewCart.Input.class.getRecordComponents()).as("The components of Input").isEmpty();
  }

  @Check(step = 2, rule = NO_STATE, guard = true)
  @Look("The fields of `CartViews`. Use a local variable or a parameter.")
  void theViewsHaveNoState() {
    CodeRules.assertRemembersNothing(CartViews.class);
  }

  @Check(step = 2, rule = NO_CATCH, guard = true)
  void theViewsCatchNothing() {
    expectNoCatchOrLock(CartViews.class);
  }

  @Check(
      step = 2,
      rule = "No controller can call CartViews, and go around the pipeline.",
      guard = true)
  void theViewsStayHidden() {
    assertThat(
            Stream.of(CartViews.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName))
        .as("The public methods of CartViews")
        .isEmpty();
  }

  private static boolean makesAView(JavaAccess<?> access) {
    return access.getTargetOwner().isEquivalentTo(CartView.class)
        && access.getName().equals("<init>");
  }

  private static void expectNoCatchOrLock(Class<?> type) {
    CodeRules.assertCatchesNothing(type);
    Locks.assertNoneIn(type);
  }
}
