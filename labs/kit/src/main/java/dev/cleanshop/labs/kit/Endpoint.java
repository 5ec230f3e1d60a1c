package dev.cleanshop.labs.kit;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaParameter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The compiled method of an API controller that sends one type of request. */
public final class Endpoint {
  private static final String HTTP = "dev.cleanshop.web.http.";
  private static final String SPRING = "org.springframework.web.bind.annotation.";

  /** Apart from sending, a controller may unwrap an optional parameter, and it may log. */
  private static final Pattern ALLOWED =
      Pattern.compile(
          "UseCases\\.send|Optional\\.(orElse|ofNullable)|String\\.valueOf|.*\\.getLogger|(Logger|Level)\\..*");

  /** With these annotations, Spring does the work of the pipeline or of the results library. */
  private static final Pattern DECIDING =
      Pattern.compile(".*\\.(security|validation|transaction|cache)\\..*|.*\\.ResponseStatus");

  private final JavaMethod method;
  private final Class<?> input;

  private Endpoint(JavaMethod method, Class<?> input) {
    this.method = method;
    this.input = input;
  }

  /** Looks in the package of shop-web that has the same name as the package of the use case. */
  public static List<Endpoint> sending(Class<?> input) {
    String feature = input.getPackageName().replaceFirst(".*\\.", "");
    List<Endpoint> found =
        classesOf(feature).stream()
            .filter(type -> type.isAnnotatedWith(HTTP + "ApiController"))
            .flatMap(type -> type.getMethods().stream())
            .filter(
                method -> namesOf(method.getAnnotations()).anyMatch(it -> it.endsWith("Mapping")))
            .map(method -> new Endpoint(method, input))
            .filter(endpoint -> endpoint.accesses().anyMatch(endpoint::buildsTheInput))
            .toList();
    if (found.isEmpty()) {
      throw new AssertionError(
          "No controller in the package %s sends a new %s.Input."
              .formatted(feature, input.getEnclosingClass().getSimpleName()));
    }
    return found;
  }

  /** The compiled classes of one package of shop-web. */
  public static JavaClasses classesOf(String feature) {
    Path folder = Places.classes().get(0).resolve("dev/cleanshop/web/" + feature);
    return CompiledCode.in(List.of(folder));
  }

  /** Fails if the method does more than build the input, send it and return the result. */
  public void assertOnlySends() {
    List<String> extras =
        Stream.of(otherCalls(), parsedParameters(), decidingAnnotations(), caughtExceptions())
            .flatMap(found -> found)
            .distinct()
            .toList();
    if (!extras.isEmpty()) {
      throw new AssertionError(
          "%s should give the input to UseCases.send as it came, and return the result. But:\n- It %s."
              .formatted(name(), String.join(".\n- It ", extras)));
    }
  }

  /** Fails if the route is open to callers without a token. */
  public void assertClosed() {
    if (method.isAnnotatedWith(HTTP + "Open")) {
      throw new AssertionError(name() + " is marked @Open, but its callers need a token.");
    }
  }

  private String name() {
    return method.getOwner().getSimpleName() + "." + method.getName();
  }

  private Stream<String> otherCalls() {
    return accesses()
        .filter(access -> !access.getTargetOwner().equals(method.getOwner()))
        .filter(access -> !buildsTheInput(access))
        .map(access -> access.getTargetOwner().getSimpleName() + "." + access.getName())
        .filter(ALLOWED.asMatchPredicate().negate())
        .map(target -> "uses " + target.replaceFirst("(.*)\\.<init>", "a new $1"));
  }

  private Stream<String> parsedParameters() {
    return method.getParameters().stream()
        .filter(Endpoint::comesAsText)
        .map(JavaParameter::getRawType)
        .filter(type -> !type.isEquivalentTo(String.class) && !type.isEquivalentTo(Optional.class))
        .map(type -> "lets Spring parse a parameter as " + type.getSimpleName());
  }

  private static boolean comesAsText(JavaParameter parameter) {
    return Stream.of("PathVariable", "RequestParam", "RequestHeader")
        .anyMatch(annotation -> parameter.isAnnotatedWith(SPRING + annotation));
  }

  private Stream<String> decidingAnnotations() {
    return Stream.of(
            namesOf(method.getOwner().getAnnotations()),
            namesOf(method.getAnnotations()),
            method.getParameters().stream().flatMap(it -> namesOf(it.getAnnotations())))
        .flatMap(names -> names)
        .filter(DECIDING.asMatchPredicate())
        .map(annotation -> "has @" + annotation.replaceFirst(".*\\.", ""));
  }

  private Stream<String> caughtExceptions() {
    boolean catches =
        withItsHelpers().stream().anyMatch(code -> !code.getTryCatchBlocks().isEmpty())
            || method.getOwner().getMethods().stream()
                .anyMatch(other -> other.isAnnotatedWith(SPRING + "ExceptionHandler"));
    return catches ? Stream.of("handles exceptions") : Stream.empty();
  }

  private boolean buildsTheInput(JavaAccess<?> access) {
    return access.getTargetOwner().isEquivalentTo(input);
  }

  private Stream<JavaAccess<?>> accesses() {
    return withItsHelpers().stream().flatMap(code -> code.getAccessesFromSelf().stream());
  }

  private Set<JavaMethod> withItsHelpers() {
    var found = new LinkedHashSet<JavaMethod>();
    collect(method, found);
    return found;
  }

  private static void collect(JavaMethod code, Set<JavaMethod> found) {
    if (!found.add(code)) return;
    for (JavaMethod other : code.getOwner().getMethods()) {
      if (other.getAccessesToSelf().stream().anyMatch(call -> call.getOrigin().equals(code))) {
        collect(other, found);
      }
    }
  }

  private static Stream<String> namesOf(Set<? extends JavaAnnotation<?>> annotations) {
    return annotations.stream().map(JavaAnnotation::getRawType).map(JavaClass::getName);
  }
}
