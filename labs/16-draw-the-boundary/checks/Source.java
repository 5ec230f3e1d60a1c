package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.JavaSource;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** One Java file of the workspace. */
record Source(String module, Path file, String className) {
  static final String SDK = "dev.cleanshop.pakvolt";

  static List<Source> in(String... modules) {
    return Stream.of(modules).flatMap(module -> inModule(module).stream()).toList();
  }

  /** The code of the two inner modules. The SDK only lies there so that the starter compiles. */
  static List<Source> ofTheInside() {
    return in("shop-core", "shop-usecases").stream().filter(it -> !it.isOfTheSdk()).toList();
  }

  private static List<Source> inModule(String module) {
    Path root = Places.workspace().resolve(module + "/src/main/java");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .filter(file -> !file.endsWith("package-info.java"))
          .sorted()
          .map(file -> new Source(module, file, classNameOf(root.relativize(file))))
          .toList();
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
  }

  private static String classNameOf(Path file) {
    return file.toString().replaceFirst("\\.java$", "").replaceAll("[/\\\\]", ".");
  }

  boolean isOfTheSdk() {
    return className.startsWith(SDK + ".");
  }

  /** Whether the lab or the learner has added this file to the shop. */
  boolean isNew() {
    return Files.notExists(twinIn(Places.project()));
  }

  /** The file at the same place in another copy of the project. */
  Path twinIn(Path root) {
    return root.resolve(Places.workspace().relativize(file));
  }

  String name() {
    return file.getFileName().toString();
  }

  /** The text without its comments. Each line keeps its number. */
  String code() {
    try {
      return JavaSource.withoutComments(Files.readString(file));
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
  }

  /** The file's class, and the classes that are declared in it. */
  Stream<Class<?>> classes() {
    return withNested(
        ReflectionSupport.tryToLoadClass(className).getNonNullOrThrow(IllegalStateException::new));
  }

  private static Stream<Class<?>> withNested(Class<?> type) {
    return Stream.concat(
        Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(Source::withNested));
  }
}
