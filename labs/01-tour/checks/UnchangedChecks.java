package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.core.annotation.AnnotatedElementUtils.findMergedAnnotation;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.JavaSource;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.usecases.payment.ListSandboxPayments;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;

/** The fix is small. These checks find what was changed beyond it. */
class UnchangedChecks {
  private static final String CONTROLLER = "dev.cleanshop.web.payment.SandboxController";
  private static final List<String> MODULES =
      List.of("shop-core", "shop-usecases", "shop-infrastructure", "shop-web");

  @Check(step = 2, rule = "The controller keeps its one route, and its annotations.", guard = true)
  void theRouteIsTheSame() throws ClassNotFoundException {
    Class<?> controller = Class.forName(CONTROLLER);
    List<Method> routes =
        Stream.of(controller.getDeclaredMethods())
            .filter(method -> findMergedAnnotation(method, RequestMapping.class) != null)
            .toList();

    assertThat(routes.size()).as("The number of methods with a route").isOne();
    Method route = routes.get(0);
    RequestMapping mapping = findMergedAnnotation(route, RequestMapping.class);
    assertThat(mapping.method()).as("The HTTP methods").containsExactly(RequestMethod.GET);
    assertThat(mapping.path()).as("The paths of the route").hasSizeLessThan(2);
    assertThat(
            controller.isAnnotationPresent(Tag.class)
                && route.isAnnotationPresent(Operation.class)
                && route.isAnnotationPresent(Fails.class))
        .withFailMessage("Swagger UI needs @Tag, @Operation and @Fails, and one of them is gone.")
        .isTrue();
    assertThat(List.<Class<?>>of(route.getAnnotation(Fails.class).value()))
        .as("The faults in @Fails")
        .containsExactly(Forbidden.class);
    assertThat(controller.getAnnotation(Tag.class).name())
        .as("The name in @Tag")
        .isEqualTo("Operations");
    Operation operation = route.getAnnotation(Operation.class);
    assertThat(List.of(operation.summary(), operation.description()))
        .withFailMessage("@Operation has lost the summary or the description that the starter had.")
        .noneMatch(String::isBlank);
    assertThat(route.getParameters())
        .withFailMessage("The route must keep its one parameter, with @RequestParam.")
        .hasSize(1)
        .allMatch(parameter -> parameter.isAnnotationPresent(RequestParam.class));
    assertThat(route.getGenericReturnType().getTypeName())
        .withFailMessage("Keep the return type of the route, so that Swagger UI shows the view.")
        .contains(ListSandboxPayments.View.class.getName());
  }

  @Check(step = 2, rule = "The controller needs only UseCases, and remembers nothing.")
  void theControllerHasOneCollaborator() throws ClassNotFoundException {
    assertThat(
            Stream.of(Class.forName(CONTROLLER).getDeclaredFields())
                .filter(field -> !field.isSynthetic() && !isHarmless(field))
                .map(Field::getName))
        .as("The other fields of SandboxController")
        .isEmpty();
  }

  @Check(step = 2, rule = "Only the controller changes in this step.", guard = true)
  @Look("The files that are named here. Undo your change, and solve it in `SandboxController`.")
  void nothingElseIsChanged() throws IOException {
    var changed = new TreeSet<String>();
    for (String module : MODULES) {
      for (Path root : List.of(Places.workspace(), Places.project())) {
        try (Stream<Path> files = Files.walk(root.resolve(module + "/src/main"))) {
          for (Path file : files.filter(UnchangedChecks::isCodeOrSettings).toList()) {
            if (!isAsInTheProject(root.relativize(file))) {
              changed.add(file.getFileName().toString());
            }
          }
        }
      }
    }
    changed.remove("SandboxController.java");
    assertThat(changed).as("The other files that you have added, changed or deleted").isEmpty();
  }

  private static boolean isCodeOrSettings(Path file) {
    return file.toString().matches(".*\\.(java|yml|yaml|properties|sql)");
  }

  private static boolean isHarmless(Field field) {
    boolean constant =
        Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
    return field.getType() == UseCases.class
        || field.getType().getSimpleName().equals("Logger")
        || (constant && field.getType() == String.class);
  }

  private static boolean isAsInTheProject(Path file) throws IOException {
    Path original = Places.project().resolve(file);
    Path copy = Places.workspace().resolve(file);
    if (!Files.exists(original)) return false;
    String before = Files.readString(original);
    if (!Files.exists(copy)) return before.contains("\n@Deprecated");
    String now = Files.readString(copy);
    if (before.equals(now)) return true;
    // Step 1 changes who can see the adapter, but not what it does.
    if (file.endsWith("JdbcSandboxLedger.java")) {
      String modifiers = "\\b(public|private|final)\\b";
      return codeOf(now.replaceAll(modifiers, "")).equals(codeOf(before.replaceAll(modifiers, "")));
    }
    // A workspace lacks the project's deprecated code, so there it may have less, but nothing new.
    return before.contains("@Deprecated")
        ? isPartOf(codeOf(now), codeOf(before))
        : codeOf(now).equals(codeOf(before));
  }

  /** A learner may add comments, and an editor may change the imports and the layout. */
  private static String codeOf(String source) {
    return JavaSource.withoutComments(source).replaceAll("(?m)^import .*|\\s", "");
  }

  private static boolean isPartOf(String part, String whole) {
    int found = 0;
    for (int at = 0; at < whole.length() && found < part.length(); at++) {
      if (whole.charAt(at) == part.charAt(found)) found++;
    }
    return found == part.length();
  }
}
