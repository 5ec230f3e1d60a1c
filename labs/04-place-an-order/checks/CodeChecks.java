package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.account.NeedsVerifiedEmail;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.PlaceOrder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the code, for the rules that its behaviour does not show. */
class CodeChecks {
  private static final Class<?>[] SHARED = {
    PlaceOrder.class, Checkout.class, GetOrder.class, adapterClass("JpaOrders")
  };

  @Check(step = 2, rule = "Helper methods are private.", guard = true)
  @Look("The methods that you added, or that were private before.")
  void noHelperSkipsTheRules() {
    assertOnlyOffers(Checkout.class, "place", "nextId", "once");
    assertOnlyOffers(PlaceOrder.class);
    assertOnlyOffers(GetOrder.class);
  }

  @Check(step = 2, rule = "No exception is caught.", guard = true)
  @Look("Each `catch` and each use of `Attempts` in your code.")
  void nothingIsCaught() {
    CodeRules.assertCatchesNothing(SHARED);
  }

  @Check(
      step = 2,
      rule = "An object that all requests share keeps no data, and has no lock.",
      guard = true)
  @Look("The fields and locks that you added. Use parameters and local variables instead.")
  void nothingIsRemembered() {
    CodeRules.assertRemembersNothing(SHARED);
    Locks.assertNoneIn(SHARED);
  }

  @Check(step = 4, rule = "The adapter and its entity are package-private.", guard = true)
  @Look("The declarations of `JpaOrders` and `OrderEntity`.")
  void theAdapterIsHidden() {
    for (String name : List.of("JpaOrders", "OrderEntity")) {
      assertThat(Modifier.isPublic(adapterClass(name).getModifiers()))
          .withFailMessage("%s is public, so a caller could go around the port Orders.", name)
          .isFalse();
    }
  }

  @Check(step = 6, rule = "Only placing an order needs a verified e-mail address.", guard = true)
  @Look("The annotations of `PlaceOrder` and `GetOrder`.")
  void onlyOrderingNeedsAVerifiedEmail() {
    assertThat(Stream.of(SHARED).filter(type -> type.isAnnotationPresent(NeedsVerifiedEmail.class)))
        .withFailMessage(
            "Keep @NeedsVerifiedEmail on PlaceOrder only. On GetOrder, it can hide an order from its customer.")
        .containsExactly(PlaceOrder.class);
  }

  /** A class may also offer the methods of its interfaces. */
  private static void assertOnlyOffers(Class<?> type, String... names) {
    var open = new ArrayList<String>();
    Stream.of(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic() && !Modifier.isPrivate(method.getModifiers()))
        .forEach(method -> open.add(method.getName()));
    Stream.of(names).forEach(open::remove);
    Stream.of(type.getInterfaces())
        .flatMap(implemented -> Stream.of(implemented.getMethods()))
        .map(Method::getName)
        .forEach(open::remove);

    assertThat(open)
        .withFailMessage(
            "Other classes can call %s of %s. Keep helpers private, so that no caller can skip the rules.",
            String.join(" and ", open.stream().sorted().toList()), type.getSimpleName())
        .isEmpty();
  }

  private static Class<?> adapterClass(String name) {
    try {
      return Class.forName("dev.cleanshop.infrastructure.order." + name);
    } catch (ClassNotFoundException thrown) {
      throw new AssertionError("The class " + name + " is missing.", thrown);
    }
  }
}
