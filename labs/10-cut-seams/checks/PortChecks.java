package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import dev.cleanshop.labs.checks.Checkouts.PortCall;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.legacy.Rig;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.springframework.asm.Opcodes;

class PortChecks {
  private static final String MAIL = "jakarta.mail..*";
  private static final String ACME_PAY = "dev.cleanshop.legacy.AcmePay(\\$.*)?";
  private static final String FILES = "java.nio.file.Files|java.io.File.*";
  private static final String CONFIG = "dev.cleanshop.legacy.Config";

  @Check(step = 2, rule = "An interface stands between the controller and the mail library.")
  void mailIsBehindAnInterface() throws Exception {
    assertOnlyTranslates(mailCall(), Code.WEB_OR_SQL + "|" + FILES, "SQL, files or web");
  }

  @Check(step = 2, rule = "Only the adapter knows the mail server's settings.")
  void theSettingsAreInTheAdapter() {
    Code.assertOnlyBehindAnInterface(PortChecks::readsAnSmtpSetting, "reads an SMTP setting");
  }

  @Check(step = 3, rule = "An interface stands between the controller and AcmePay.")
  void paymentIsBehindAnInterface() throws Exception {
    assertOnlyTranslates(paymentCall(), Code.WEB_OR_SQL, "SQL or web");
  }

  @Check(step = 3, rule = "Cents are AcmePay's unit, so only its adapter converts to them.")
  void theAdapterConvertsToCents() throws Exception {
    String arguments = paymentCall().arguments();

    assertThat(arguments)
        .withFailMessage("For a total of 329.00, ShoppingCartController passed %s.", arguments)
        .doesNotContain("32900");
    Code.assertOnlyBehindAnInterface(
        type -> Bytecode.of(type).count(Opcodes.D2L) > 0, "casts an amount to long");
  }

  @Check(
      step = 3,
      rule =
          "Mail and payment each have an interface and an adapter, so a test can replace just one.")
  void thePortsAreSeparate() throws Exception {
    PortCall payment = paymentCall();
    PortCall mail = mailCall();
    Class<?> port = payment.method().getDeclaringClass();

    assertThat(port)
        .withFailMessage("%s both sends mail and charges cards.", port.getSimpleName())
        .isNotEqualTo(mail.method().getDeclaringClass());
    assertThat(payment.adapter())
        .withFailMessage(
            "%s is the adapter for both mail and payment.", payment.adapter().getSimpleName())
        .isNotEqualTo(mail.adapter());
  }

  @Look("The fields and the constructor of `ShoppingCartController`.")
  @Check(step = 1, rule = "Each seam is a constructor parameter.", guard = true)
  void noFieldIsInjected() {
    JavaClass controller = Code.controller();

    assertThat(controller.getFields())
        .withFailMessage("Spring fills a field of ShoppingCartController. Use the constructor.")
        .noneMatch(PortChecks::isInjected);
    assertThat(controller.getMethods())
        .withFailMessage("Spring calls a setter of ShoppingCartController. Use the constructor.")
        .noneMatch(PortChecks::isInjected);
    Code.assertCannotReach(
        controller,
        "org.springframework..*(BeanFactory|ApplicationContext)",
        "The controller must not ask Spring for its beans.");
  }

  private static boolean isInjected(HasAnnotations<?> member) {
    return member.getAnnotations().stream()
        .anyMatch(mark -> mark.getRawType().getSimpleName().matches("Autowired|Resource|Inject"));
  }

  /** Config may declare the settings. What counts is who asks for them. */
  private static boolean readsAnSmtpSetting(JavaClass type) {
    return !type.getName().equals(CONFIG)
        && (Bytecode.of(type).hasText("LEGACY_SMTP_.*")
            || type.getCodeUnits().stream().anyMatch(PortChecks::usesAnSmtpField)
            || type.getMethodCallsFromSelf().stream()
                .filter(call -> call.getTargetOwner().getName().equals(CONFIG))
                .flatMap(call -> call.getTarget().resolveMember().stream())
                .anyMatch(PortChecks::usesAnSmtpField));
  }

  private static boolean usesAnSmtpField(JavaCodeUnit method) {
    return method.getFieldAccesses().stream()
        .anyMatch(field -> field.getName().matches("SMTP_(HOST|PORT)"));
  }

  private static PortCall mailCall() throws Exception {
    return callThat("send the mail", Rig::mails, MAIL);
  }

  private static PortCall paymentCall() throws Exception {
    return callThat("charge the card", Rig::charges, ACME_PAY);
  }

  /** Fails if the controller names the library or a part of the adapter, or uses no bean. */
  private static PortCall callThat(String task, Callable<?> effect, String library)
      throws Exception {
    Code.assertCannotReach(
        Code.controller(), library, "The controller must use only your interface to " + task + ".");
    List<PortCall> calls = Checkouts.callsThatChange(effect, library);
    assertThat(calls)
        .withFailMessage("No bean behind an interface was asked to %s.", task)
        .isNotEmpty();
    PortCall call = calls.get(0);
    Code.assertCannotReach(
        Code.controller(),
        Pattern.quote(call.adapter().getName() + "$") + ".*",
        "The controller and the interface must use no type that is declared in %s. Move the type to the interface."
            .formatted(call.adapter().getSimpleName()));
    return call;
  }

  /** A lambda has no class of its own to look at, but its interface has. */
  private static void assertOnlyTranslates(PortCall call, String forbidden, String inWords)
      throws IOException {
    Class<?> type =
        call.adapter().isSynthetic() ? call.method().getDeclaringClass() : call.adapter();
    Code.assertCannotReach(Code.of(type), forbidden, "This adapter must use no " + inWords + ".");
    // AcmePay itself writes a file, so this looks only at the adapter's own code.
    assertThat(Code.of(type).getDirectDependenciesFromSelf())
        .withFailMessage("%s must use no files.", type.getSimpleName())
        .noneMatch(use -> use.getTargetClass().getName().matches(FILES));

    Class<?> port = call.method().getDeclaringClass();
    assertNamesNoConstantOf(call.adapter(), Code.controller());
    if (Code.contains(port)) assertNamesNoConstantOf(call.adapter(), Code.of(port));
    assertThat(port.getMethods())
        .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
        .withFailMessage("%s must have only one method.", port.getSimpleName())
        .hasSize(1);
    List<String> called =
        Code.controller().getMethodCallsFromSelf().stream()
            .filter(it -> it.getTargetOwner().isEquivalentTo(port))
            .map(JavaMethodCall::getName)
            .distinct()
            .sorted()
            .toList();
    assertThat(called)
        .withFailMessage(
            "ShoppingCartController calls the methods %s of %s. One call must do the whole job.",
            called, port.getSimpleName())
        .hasSizeLessThan(2);
  }

  /** The compiler copies the value of a constant, so only the source shows where it came from. */
  private static void assertNamesNoConstantOf(Class<?> adapter, JavaClass user) throws IOException {
    String name = adapter.getSimpleName();
    if (name.isEmpty() || adapter.isSynthetic()) return;
    assertThat(Code.sourceOf(user))
        .withFailMessage(
            "%s uses a constant of the adapter %s. Declare it in the port.",
            user.getSimpleName(), name)
        .doesNotContainPattern("\\b" + name + "\\s*\\.\\s*[A-Za-z*]");
  }
}
