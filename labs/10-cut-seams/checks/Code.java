package dev.cleanshop.labs.checks;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.JavaSource;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Questions about the workspace's compiled classes, whatever the learner has called them. */
final class Code {
  static final String WEB_OR_SQL =
      "(javax?.sql|jakarta.servlet|org.springframework.(jdbc|ui|web|http))..*";

  private static final JavaClasses CLASSES = load();

  private Code() {}

  static JavaClass controller() {
    return CLASSES.get("dev.cleanshop.legacy.ShoppingCartController");
  }

  static Stream<JavaClass> classes() {
    return CLASSES.stream();
  }

  static boolean contains(Class<?> type) {
    return CLASSES.contain(type.getName());
  }

  static JavaClass of(Class<?> type) {
    return CLASSES.get(type.getName());
  }

  static boolean canReach(Class<?> start, String pattern) {
    return contains(start) && chain(of(start), named(pattern)).isPresent();
  }

  /** Whether the learner has added the file of this class. */
  static boolean isNew(JavaClass type) {
    return Files.notExists(Places.project().resolve(fileOf(type)));
  }

  /** The file of this class in the workspace, without its comments. */
  static String sourceOf(JavaClass type) throws IOException {
    return JavaSource.withoutComments(Files.readString(Places.workspace().resolve(fileOf(type))));
  }

  private static String fileOf(JavaClass type) {
    return "legacy/src/main/java/"
        + type.getName().replaceFirst("\\$.*", "").replace('.', '/')
        + ".java";
  }

  /** The controller, and each class that the learner has added. */
  static List<JavaClass> ofTheCheckout() {
    return classes().filter(type -> type.equals(controller()) || isNew(type)).toList();
  }

  /** Fails with the rule, and with the classes through which this one uses a forbidden class. */
  static void assertCannotReach(JavaClass start, String forbidden, String rule) {
    Optional<String> chain = chain(start, named(forbidden));
    if (chain.isPresent()) throw new AssertionError(rule + "\nBut " + chain.get() + ".");
  }

  /** Fails if the controller does the work, or uses a class that does it without an interface. */
  static void assertOnlyBehindAnInterface(Predicate<JavaClass> doesIt, String work) {
    if (doesIt.test(controller())) {
      throw new AssertionError("ShoppingCartController still " + work + ".");
    }
    Optional<String> chain =
        chain(controller(), type -> CLASSES.contain(type.getName()) && doesIt.test(type));
    if (chain.isPresent()) throw new AssertionError(chain.get() + ". That class " + work + ".");
  }

  private static Predicate<JavaClass> named(String pattern) {
    Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
    return type -> matches.test(type.getName());
  }

  /** An interface ends a chain, since it does not name its implementations. */
  private static Optional<String> chain(JavaClass start, Predicate<JavaClass> isEnd) {
    var chains = new HashMap<>(Map.of(start, start.getSimpleName()));
    var queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      JavaClass from = queue.remove();
      for (Dependency use : from.getDirectDependenciesFromSelf().stream().sorted().toList()) {
        JavaClass to = use.getTargetClass().getBaseComponentType();
        String chain =
            chains.get(from)
                + (from.equals(start) ? " uses " : ", which uses ")
                + to.getSimpleName();
        if (isEnd.test(to)) {
          var place = use.getSourceCodeLocation();
          return Optional.of(place.getLineNumber() > 0 ? chain + " " + place : chain);
        }
        if (leadsOn(from, to) && chains.putIfAbsent(to, chain) == null) queue.add(to);
      }
    }
    return Optional.empty();
  }

  /** An anonymous class always names the class around it, such as a configuration class. */
  private static boolean leadsOn(JavaClass from, JavaClass to) {
    return CLASSES.contain(to.getName())
        && !(from.isAnonymousClass() && from.getEnclosingClass().equals(Optional.of(to)));
  }

  private static JavaClasses load() {
    return CompiledCode.in(List.of(Places.classes().get(0)));
  }
}
