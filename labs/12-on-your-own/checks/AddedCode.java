package dev.cleanshop.labs.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the learner's code from the code that the project already has. */
final class AddedCode {
  private static final List<String> MODULES =
      List.of("shop-core", "shop-usecases", "shop-infrastructure", "shop-web");

  private static JavaClasses workspace;

  private AddedCode() {}

  /** All classes of the workspace. */
  static JavaClasses workspace() {
    if (workspace == null) workspace = CompiledCode.in(Places.classes());
    return workspace;
  }

  static boolean isNew(String className) {
    return inTheProject(className).isEmpty();
  }

  /** The methods and constructors of a class that the project does not have. */
  static Stream<JavaCodeUnit> in(JavaClass type) {
    List<String> released =
        released(type).stream()
            .flatMap(it -> it.getCodeUnits().stream())
            .map(JavaCodeUnit::getFullName)
            .toList();
    return type.getCodeUnits().stream().filter(unit -> !released.contains(unit.getFullName()));
  }

  static boolean mentions(JavaClass type, String text) {
    return mentions(fileOf(type), text);
  }

  /** Whether the class has this text, and the project's version of it does not. */
  static boolean adds(JavaClass type, String text) {
    return mentions(fileOf(type), text)
        && inTheProject(type.getName()).filter(file -> mentions(file, text)).isEmpty();
  }

  /** The fields of a class that the project does not have. */
  static Stream<JavaField> fieldsIn(JavaClass type) {
    Optional<JavaClass> released = released(type);
    return type.getFields().stream()
        .filter(field -> released.flatMap(it -> it.tryGetField(field.getName())).isEmpty());
  }

  /** Whether the learner has added or edited the class. */
  static boolean isTouched(JavaClass type) {
    JavaClass outer = type;
    while (outer.getEnclosingClass().isPresent()) outer = outer.getEnclosingClass().get();
    String source = "/src/main/java/" + outer.getName().replace('.', '/') + ".java";
    return isNew(type.getName())
        || MODULES.stream()
            .map(module -> module + source)
            .filter(path -> Files.exists(Places.workspace().resolve(path)))
            .anyMatch(
                path ->
                    !Arrays.equals(
                        read(Places.workspace().resolve(path)),
                        read(Places.project().resolve(path))));
  }

  private static Optional<JavaClass> released(JavaClass type) {
    return inTheProject(type.getName())
        .map(file -> CompiledCode.in(List.of(file)).get(type.getName()));
  }

  /** ArchUnit does not see strings, but a class file has them as plain text. */
  private static boolean mentions(Path file, String text) {
    return new String(read(file), ISO_8859_1).contains(text);
  }

  private static Path fileOf(JavaClass type) {
    return Path.of(type.getSource().orElseThrow().getUri());
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
  }

  private static Optional<Path> inTheProject(String className) {
    String file = "/target/classes/" + className.replace('.', '/') + ".class";
    return MODULES.stream()
        .map(module -> Places.project().resolve(module + file))
        .filter(Files::exists)
        .findFirst();
  }
}
