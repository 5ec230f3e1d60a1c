package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import java.util.ArrayList;
import java.util.List;

/** Grades the learner's tests. */
class TestChecks {

  @Check(step = 1, rule = "The use case stays as it is. You only write tests.", guard = true)
  @Look("`SetCartItem`. Undo your change there.")
  void theUseCaseIsUntouched() {
    assertThat(Places.workspace().resolve(SeededUseCase.SOURCE))
        .as("SetCartItem differs from the project's")
        .hasSameTextualContentAs(Places.project().resolve(SeededUseCase.SOURCE));
  }

  @Check(step = 2, rule = "Your tests pass on the use case as it is.", guard = true)
  @Look("The failing test in `SetCartItemTest`, and what it asks of `InMemoryCarts`.")
  void theTestsPass() throws Exception {
    SeededUseCase.testWith(Seed.NONE).assertPassed();
  }

  @Check(step = 2, rule = "Your tests use your fake, and no mocking library.", guard = true)
  void noMocks() throws Exception {
    List<String> mocking =
        new ClassFileImporter()
            .importPath(SeededUseCase.folderOf(SeededUseCase.fake())).stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getName().startsWith("org.mockito."))
                .map(use -> use.getOriginClass().getSimpleName())
                .distinct()
                .toList();

    assertThat(mocking).withFailMessage("Mockito is used in %s.", mocking).isEmpty();
  }

  @Check(
      step = 2,
      rule = "Your tests check what is stored, and not the calls. So a refactoring breaks none.",
      guard = true)
  @Look("The failing test in `SetCartItemTest`, and what it asks of `InMemoryCarts`.")
  void theTestsSurviveARefactoring() throws Exception {
    try {
      SeededUseCase.testWith(Seed.REFACTORING).assertPassed();
    } catch (AssertionError failed) {
      throw new AssertionError(
          "The use case was changed, so that it loads, locks and saves the cart once more. That is harmless.\n"
              + failed.getMessage(),
          failed.getCause());
    }
  }

  @Check(step = 2, rule = "A test fails if the stored cart or the result is wrong.")
  void success() throws Exception {
    assertCaughtAllOf(2);
  }

  @Check(
      step = 3,
      rule = "A test fails if a refusal is missing, has the wrong reason, or stores something.")
  void refusals() throws Exception {
    assertCaughtAllOf(3);
  }

  @Check(step = 4, rule = "A test fails if the use case saves a cart that it has not locked.")
  void locking() throws Exception {
    assertCaughtAllOf(4);
  }

  private static void assertCaughtAllOf(int step) throws Exception {
    List<Seed> seeds = Seed.BUGS.stream().filter(seed -> seed.step() == step).toList();
    var missed = new ArrayList<String>();
    for (Seed seed : seeds) {
      if (!SeededUseCase.testWith(seed).failed()) missed.add("- " + seed.kind());
    }
    assertThat(missed)
        .withFailMessage(
            "Your tests caught %s of %s bugs. They all still passed after a change to:%n%s",
            seeds.size() - missed.size(), seeds.size(), String.join("\n", missed))
        .isEmpty();
  }
}
