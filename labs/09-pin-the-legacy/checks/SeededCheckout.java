package dev.cleanshop.labs.checks;

import static java.util.Comparator.comparing;

import dev.cleanshop.labs.kit.Kept;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.labs.kit.TestRun;
import dev.cleanshop.legacy.User;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The project's checkout with every seed compiled in, each behind a switch. So one compilation and
 * one database serve all the runs of the learner's tests.
 */
final class SeededCheckout {
  private static final String SOURCE =
      "legacy/src/main/java/dev/cleanshop/legacy/ShoppingCartController.java";

  private static final String TESTS = "dev.cleanshop.legacy";
  private static final String SWITCH = "lab.seed";
  private static boolean installed;
  private static @Nullable Object lastCatcher;

  private SeededCheckout() {}

  static TestRun testUnchanged() throws Exception {
    switchOn("none");
    return TestRun.of(TESTS);
  }

  /**
   * One test often catches several seeds in a row. So for a new seed, {@link TestRun} first tries
   * the test that caught the seed before it.
   */
  static boolean isCaught(Seed seed) throws Exception {
    switchOn(seed.kind());
    Kept.VALUES.computeIfAbsent(seed.kind(), unused -> lastCatcher);
    boolean caught = TestRun.catches(seed.kind(), TESTS);
    lastCatcher = Kept.VALUES.get(seed.kind());
    return caught;
  }

  private static void switchOn(String kind) throws Exception {
    if (!installed) install();
    System.setProperty(SWITCH, kind);
  }

  /** Defines the seeded class before anything has loaded the plain one, whose place it so takes. */
  private static void install() throws IOException, IllegalAccessException {
    Path source = Places.scratch().resolve("ShoppingCartController.java");
    Files.writeString(source, seeded(Files.readString(Places.project().resolve(SOURCE))));
    String[] javac = {"-parameters", "-proc:none", "-encoding", "UTF-8", source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac) != 0) {
      throw new IllegalStateException("The seeds do not compile. The log says why.");
    }
    MethodHandles.privateLookupIn(User.class, MethodHandles.lookup())
        .defineClass(Files.readAllBytes(source.resolveSibling("ShoppingCartController.class")));
    installed = true;
  }

  /** Text is only inserted, and none is removed. So one seed can lie inside another. */
  private static String seeded(String source) {
    List<Insertion> fromTheEnd =
        Seeds.ALL.stream()
            .flatMap(seed -> placesOf(seed, source).flatMap(at -> switchFor(seed, at)))
            .sorted(comparing(Insertion::at).thenComparing(Insertion::rank).reversed())
            .toList();
    var text = new StringBuilder(source);
    fromTheEnd.forEach(insertion -> text.insert(insertion.at(), insertion.text()));
    return text.toString();
  }

  private static Stream<Integer> placesOf(Seed seed, String source) {
    if (!source.contains(seed.near())) {
      throw new IllegalStateException(
          "The project's checkout has changed, and lacks " + seed.near());
    }
    return Pattern.compile(seed.near(), Pattern.LITERAL)
        .matcher(source)
        .results()
        .map(near -> near.start() + seed.near().indexOf(seed.was()));
  }

  private static Stream<Insertion> switchFor(Seed seed, int at) {
    String isOn = "\"%s\".equals(System.getProperty(\"%s\"))".formatted(seed.kind(), SWITCH);
    if (seed.addsStatements()) {
      return Stream.of(new Insertion(at, 0, "if (%s) { %s }".formatted(isOn, seed.becomes())));
    }
    int length = seed.was().length();
    return Stream.of(
        new Insertion(at, -length, "(%s ? (%s) : ".formatted(isOn, seed.becomes())),
        new Insertion(at + length, 0, ")"));
  }

  /** At one place, the lower rank comes first. So a longer expression encloses a shorter one. */
  private record Insertion(int at, int rank, String text) {}
}
