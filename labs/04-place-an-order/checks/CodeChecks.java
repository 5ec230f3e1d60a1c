package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.account.NeedsVerifiedEmail;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.PlaceOrder;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the code, for the rules that its behaviour does not show. */
class CodeChecks {
  private static final List<Class<?>> SHARED =
      List.of(PlaceOrder.class, Checkout.class, GetOrder.class, adapterClass("JpaOrders"));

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
    assertThat(
            SHARED.stream()
                .flatMap(type -> CompiledCode.of(type).getCodeUnits().stream())
                .filter(CodeChecks::catches)
                .map(code -> code.getOwner().getSimpleName() + "." + code.getName()))
        .as("The methods that catch an exception")
        .isEmpty();
  }

  @Check(step = 2, rule = "An object that all requests share keeps no data.", guard = true)
  @Look("The fields that you added. Use parameters and local variables instead.")
  void nothingIsRemembered() {
    assertThat(
            SHARED.stream()
                .flatMap(type -> CompiledCode.of(type).getFields().stream())
                .filter(field -> isSetByAMethod(field) || canBeFilled(field))
                .map(field -> field.getOwner().getSimpleName() + "." + field.getName()))
        .as("The fields that keep data from one request to the next")
        .isEmpty();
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
    assertThat(SHARED.stream().filter(type -> type.isAnnotationPresent(NeedsVerifiedEmail.class)))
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

  private static boolean catches(JavaCodeUnit code) {
    return code.getTryCatchBlocks().stream().anyMatch(it -> !it.getCaughtThrowables().isEmpty())
        || code.getMethodCallsFromSelf().stream()
            .anyMatch(call -> call.getTargetOwner().isEquivalentTo(Attempts.class));
  }

  private static boolean isSetByAMethod(JavaField field) {
    return field.getAccessesToSelf().stream()
        .anyMatch(it -> it.getAccessType() == AccessType.SET && it.getOrigin().isMethod());
  }

  /** A constant, such as a set of roles, keeps no data. */
  private static boolean canBeFilled(JavaField field) {
    Field reflected = field.reflect();
    Class<?> type = reflected.getType();
    if (type.getPackageName().equals("java.util.concurrent.atomic")) return true;
    if (Stream.of(Map.class, Collection.class, ThreadLocal.class)
        .noneMatch(holder -> holder.isAssignableFrom(type))) {
      return false;
    }
    if (!field.getModifiers().contains(JavaModifier.STATIC)) return true;
    try {
      reflected.setAccessible(true);
      return !reflected.get(null).getClass().getName().matches(".*(Immutable|Unmodifiable|Enum).*");
    } catch (IllegalAccessException thrown) {
      throw new IllegalStateException(field.getFullName() + " cannot be read.", thrown);
    }
  }

  private static Class<?> adapterClass(String name) {
    try {
      return Class.forName("dev.cleanshop.infrastructure.order." + name);
    } catch (ClassNotFoundException thrown) {
      throw new AssertionError("The class " + name + " is missing.", thrown);
    }
  }
}
