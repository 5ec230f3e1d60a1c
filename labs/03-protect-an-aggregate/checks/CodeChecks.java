package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.JavaSource;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the code of {@link Order}, for the rules that its behaviour does not show. */
class CodeChecks {
  /** The methods through which a caller gets an order. There are two named {@code cancel}. */
  private static final List<String> CHANGES =
      List.of(
          "place",
          "add",
          "remove",
          "adjust",
          "openPayment",
          "confirm",
          "ship",
          "correctTrackingNumber",
          "deliver",
          "complete",
          "cancel",
          "cancel",
          "expire",
          "abandon");

  private final JavaClass order = CompiledCode.of(Order.class);

  @Check(step = 1, rule = "A helper method that returns an order is private.", guard = true)
  @Look("The methods of `Order` that you added, or that were private before.")
  void noHelperSkipsTheRules() {
    var open = new ArrayList<String>();
    order.getMethods().stream()
        .filter(method -> !method.getModifiers().contains(JavaModifier.PRIVATE))
        .filter(method -> method.getReturnType().getAllInvolvedRawTypes().contains(order))
        .forEach(method -> open.add(method.getName()));
    CHANGES.forEach(open::remove);

    assertThat(open)
        .withFailMessage(
            "Other classes can call Order.%s. Keep helpers private, so that no caller can skip the rules.",
            String.join(" and Order.", open.stream().sorted().toList()))
        .isEmpty();
  }

  @Check(step = 2, rule = "Order tests its rules first, and catches no exception.", guard = true)
  @Look("Each `try` and each use of `Attempts` in `Order`.")
  void nothingIsCaught() {
    CodeRules.assertCatchesNothing(Order.class);
  }

  @Check(step = 2, rule = "Order has no copy of the limit for its lines.", guard = true)
  @Look("`Order.add`. Use `Quote.MAX_LINES`, so that the limit is in one place.")
  void theLimitIsInOnePlace() throws IOException {
    // The compiler replaces a constant with its value, so only the source shows the difference.
    String file = "shop-core/src/main/java/dev/cleanshop/core/order/Order.java";
    String code = JavaSource.withoutComments(Files.readString(Places.workspace().resolve(file)));

    assertThat(code)
        .withFailMessage("Order has its own number for the most lines that it may have.")
        .doesNotContainPattern("\\b(%d|%d)\\b".formatted(Quote.MAX_LINES, Quote.MAX_LINES - 1));
  }

  @Check(step = 3, rule = "Order asks OrderStatus for the arrows, and has no copy of them.")
  @Look("`Order.moveTo`, and the methods of `OrderStatus`.")
  void theArrowsAreInOnePlace() {
    var methods = new HashSet<JavaCodeUnit>();
    order.getMethods().stream()
        .filter(method -> method.getName().equals("moveTo"))
        .forEach(method -> collect(method, methods));
    List<String> used =
        methods.stream()
            .flatMap(method -> method.getAccessesFromSelf().stream())
            .filter(access -> access.getTargetOwner().isEquivalentTo(OrderStatus.class))
            .map(JavaAccess::getName)
            .toList();

    assertThat(used)
        .withFailMessage("Order.moveTo never asks OrderStatus whether one status leads to another.")
        .containsAnyOf("leadsTo", "predecessors");
    // Step 5 may be solved here too, and that needs CANCELLED.
    assertThat(used)
        .withFailMessage("Order.moveTo knows single statuses. OrderStatus has the arrows already.")
        .doesNotContain("PENDING", "PROCESSING", "SHIPPED", "DELIVERED", "COMPLETED");
    assertThat(
            order.getConstructorCallsFromSelf().stream()
                .filter(call -> call.getTargetOwner().isEquivalentTo(InvalidTransition.class))
                .filter(call -> !methods.contains(call.getOrigin()))
                .map(call -> call.getOrigin().getName()))
        .as("The methods that refuse a transition themselves, and do not leave that to moveTo")
        .isEmpty();
  }

  /** Adds the method, and the methods of Order that it calls. A constructor has its own rules. */
  private void collect(JavaCodeUnit code, Set<JavaCodeUnit> found) {
    if (!found.add(code)) return;
    order.getMethods().stream()
        .filter(
            other ->
                other.getAccessesToSelf().stream().anyMatch(call -> call.getOrigin().equals(code)))
        .forEach(other -> collect(other, found));
  }
}
