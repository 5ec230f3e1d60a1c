package dev.cleanshop.labs.checks;

import static com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType.SET;
import static dev.cleanshop.legacy.Shopper.aShopper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.legacy.Rig;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2.jdbcx.JdbcConnectionPool;
import org.springframework.asm.Opcodes;

class PricingChecks {
  private static final String OUTSIDE =
      Code.WEB_OR_SQL
          + "|(java.nio.file|jakarta.mail|org.slf4j|java.util.logging|org.apache.(commons.)?logging)..*"
          + "|java.lang.System.Logger"
          + "|java.io.(File|Print).*|java.time.(Clock|InstantSource)|java.util.function.\\w*Supplier";
  private static final String THRESHOLD_IN_SQL = "(?is).*count\\(.*[<>]=?\\s*\\d.*";
  private static final List<Object> RATES = List.of(0.85, 0.95, 0.10, 0.05, 0.02, 4.95, 9.99);
  private static final List<Object> OTHER_RULES =
      List.of(3.0, 10, 12, 12.0, 50, 50.0, "Gifts", "Audio", "USA");

  @Check(step = 4, rule = "No rate, threshold, date rule or rounding stays in the controller.")
  void thePricingHasLeft() {
    JavaClass controller = Code.controller();
    List<Object> left = rulesIn(controller);

    assertThat(left)
        .withFailMessage("ShoppingCartController still has pricing rules with %s.", left)
        .isEmpty();
    assertThat(
            asksForTheCalendar(controller) || calls(controller, "round|rint|floor|ceil|setScale"))
        .withFailMessage("ShoppingCartController still rounds, or asks for the month, day or hour.")
        .isFalse();
    assertThat(calculates(Bytecode.of(controller)))
        .withFailMessage(
            "ShoppingCartController still calculates an amount. It may only add the total to the takings.")
        .isFalse();
    assertTheConditionsHaveLeft();
  }

  private static void assertTheConditionsHaveLeft() {
    var conditions = new Conditions(Code.controller());
    List<String> methods =
        pricing().stream()
            .filter(Code::isNew)
            .flatMap(PricingChecks::entrancesOf)
            .filter(conditions::involve)
            .map(JavaCodeUnit::getName)
            .sorted()
            .toList();

    assertThat(methods)
        .withFailMessage(
            "ShoppingCartController has a condition that asks %s, or that decides whether to call it. That condition is a pricing rule, so move it too.",
            methods)
        .isEmpty();
  }

  @Check(step = 4, rule = "Pricing gets plain values. It uses no clock, web, SQL, file or mail.")
  void pricingReadsNothing() {
    for (JavaClass rules : pricing()) {
      String rule =
          "%s is pricing code, because it has %s. So it must use no clock, web, SQL, file, log or mail."
              .formatted(
                  rules.getSimpleName(),
                  rulesIn(rules).stream()
                      .findFirst()
                      .map(found -> "a rule with " + found)
                      .orElse("a date rule"));
      Code.assertCannotReach(rules, OUTSIDE, rule);
      assertThat(calls(rules, "now|currentTimeMillis|getProperty|getenv"))
          .withFailMessage("%s reads the time or a setting. Pass it in.", rules.getSimpleName())
          .isFalse();
      assertThat(entrancesOf(rules).flatMap(method -> method.getRawParameterTypes().stream()))
          .withFailMessage(
              "%s gets a function, which can hide a query. Pass its result.", rules.getSimpleName())
          .noneMatch(PricingChecks::isFunction);
      // An interface can hide a query, so its implementations count too.
      rules.getDirectDependenciesFromSelf().stream()
          .map(Dependency::getTargetClass)
          .filter(used -> used.isInterface() && used.getPackageName().startsWith("dev.cleanshop"))
          .flatMap(port -> port.getAllSubclasses().stream())
          .forEach(implementation -> Code.assertCannotReach(implementation, OUTSIDE, rule));
    }
  }

  @Check(step = 4, rule = "Pricing returns its amounts, and writes nothing.")
  void pricingWritesNothing() {
    for (JavaClass rules : pricing()) {
      List<String> shared =
          rules.getFieldAccessesFromSelf().stream()
              .filter(PricingChecks::writesSharedState)
              .map(JavaFieldAccess::getName)
              .distinct()
              .sorted()
              .toList();
      assertThat(shared)
          .withFailMessage(
              "%s writes the fields %s, which all buyers share.", rules.getSimpleName(), shared)
          .isEmpty();
      assertThat(entrancesOf(rules).anyMatch(Bytecode::fillsAParameter))
          .withFailMessage("%s writes into an array of its caller.", rules.getSimpleName())
          .isFalse();
    }
  }

  @Look("The SQL that you moved. Run it on the connection that `checkout` already has.")
  @Check(step = 4, rule = "A checkout uses one database connection at a time.", guard = true)
  void oneConnectionIsEnough() throws Exception {
    Rig.reset();
    var pool = (JdbcConnectionPool) Internals.field("Db", "POOL");
    int size = pool.getMaxConnections();
    pool.setMaxConnections(1);
    pool.setLoginTimeout(1);
    try {
      assertThat(catchThrowable(() -> aShopper().withEarlierOrders(3).buys(1, "MUG").pays()))
          .withFailMessage("The checkout failed when the pool had only one connection.")
          .isNull();
    } finally {
      pool.setMaxConnections(size);
      pool.setLoginTimeout(0); // This means H2's default.
    }
  }

  /** The shop's old classes use numbers such as 10 for other purposes. */
  private static List<JavaClass> pricing() {
    return Code.classes()
        .filter(
            type ->
                RATES.stream().anyMatch(Bytecode.of(type)::uses)
                    || asksForTheCalendar(type)
                    || (Code.isNew(type) && !rulesIn(type).isEmpty()))
        .toList();
  }

  /** The numbers and names of the pricing that this class has. */
  private static List<Object> rulesIn(JavaClass type) {
    Bytecode code = Bytecode.of(type);
    return Stream.<Stream<?>>of(
            RATES.stream().filter(code::uses),
            OTHER_RULES.stream().filter(code::uses),
            IntStream.of(2, 3, 9).filter(code::comparesWith).boxed(),
            Stream.of("a number in SQL").filter(unused -> code.hasText(THRESHOLD_IN_SQL)))
        .<Object>flatMap(found -> found)
        .toList();
  }

  /** One addition is for the takings. */
  private static boolean calculates(Bytecode code) {
    return code.count(Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV) > 0 || code.count(Opcodes.DADD) > 1;
  }

  /** The methods and constructors that the controller calls. */
  private static Stream<JavaCodeUnit> entrancesOf(JavaClass rules) {
    return rules.getCodeUnits().stream()
        .filter(
            method ->
                method.getCallsOfSelf().stream()
                    .anyMatch(call -> call.getOriginOwner().equals(Code.controller())));
  }

  /** If no class implements an interface of the shop, a lambda does. */
  private static boolean isFunction(JavaClass type) {
    return type.getName().matches("java.util.(function..*|concurrent.Callable)")
        || (type.getPackageName().startsWith("dev.cleanshop")
            && type.isInterface()
            && type.getAllSubclasses().isEmpty());
  }

  /** An object that the controller keeps in a field serves all requests. */
  private static boolean writesSharedState(JavaFieldAccess access) {
    if (access.getAccessType() != SET || !(access.getOrigin() instanceof JavaMethod)) return false;
    return access.getTarget().resolveMember().stream()
            .anyMatch(field -> field.getModifiers().contains(JavaModifier.STATIC))
        || Code.controller().getFields().stream()
            .anyMatch(kept -> access.getTargetOwner().isAssignableTo(kept.getRawType().getName()));
  }

  private static boolean asksForTheCalendar(JavaClass type) {
    return calls(
        type, "get(Month|MonthValue|DayOfMonth|DayOfWeek|DayOfYear|Hour)|isBefore|isAfter");
  }

  private static boolean calls(JavaClass type, String method) {
    return type.getMethodCallsFromSelf().stream()
        .anyMatch(
            call ->
                call.getTargetOwner().getName().startsWith("java.")
                    && call.getName().matches(method));
  }
}
