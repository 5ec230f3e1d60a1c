package dev.cleanshop.labs;

import static dev.cleanshop.labs.Learner.replace;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.Learner.Said;
import dev.cleanshop.labs.project.Folders;
import dev.cleanshop.labs.project.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lets a copy of a lab rot in each way that the proof must notice. */
@Tag("maintainers")
class VerifyIT {
  private Learner maintainer;
  private Path lab;

  @BeforeEach
  void copyALab(@TempDir Path home) throws IOException {
    lab = home.resolve("labs").resolve(Learner.LAB);
    Sources.read(Learner.PROJECT.root().resolve("labs").resolve(Learner.LAB), List.of(""))
        .writeOver(Sources.none(), lab);
    Folders.delete(lab.resolve("wrong"));
    maintainer = new Learner(home, lab.getParent());
  }

  private String objections() {
    Said said = maintainer.types("verify");
    assertThat(said.status()).as(said.text()).isEqualTo(1);
    return said.text();
  }

  @Test
  void checksThatNoLongerSayWhatTheyShould() throws IOException {
    replace(lab.resolve("checks/LineChecks.java"), ", guard = true", "");
    replace(
        lab.resolve("checks/LifeChecks.java"),
        "succeededAs(UNCHANGED)",
        "failedWith(InvalidTransition.class)");
    Folders.write(
        lab.resolve("wrong/1-is-right/shop-core/src/main/java/Idle.java"),
        "class Idle {}".getBytes(UTF_8));

    assertThat(objections())
        .contains(
            "starter passes LineChecks.java",
            "solution fails LifeChecks.java",
            "wrong/1-is-right must fail at the step in its name");
  }

  @Test
  void textThatNamesWhatDoesNotExist() throws IOException {
    List<String> unknown =
        List.of(
            "OrderManager",
            "Trolley.java",
            "GET /api/baskets",
            "labs/lab grade 3",
            "labs/lab check 99");
    String names = unknown.stream().collect(joining("` `", "`", "`"));
    replace(
        lab.resolve("README.md"),
        "## Step 2: ",
        names + " [more](more.md) [up](#the-problem) [down](#the-end)\n## Step two: ");
    replace(lab.resolve("README.md"), "`Quote.lineFor`", "`Quote.ship`");
    replace(lab.resolve("lab.yml"), "OrderFault.java", "Faults.java");

    assertThat(objections())
        .contains(
            "`OrderManager`",
            "`Quote.ship`",
            "`Trolley.java`",
            "`GET /api/baskets`",
            "`labs/lab grade 3`",
            "`labs/lab check 99`")
        .contains(
            "links to more.md",
            "links to #the-end",
            "lacks the heading ## Step 2",
            "opens Faults.java",
            "keeps no wrong answer")
        .doesNotContain("links to #the-problem", "`Order.add`", "`labs/lab run 3`");
  }

  @Test
  void aFailureThatPointsAtCorrectCode() throws IOException {
    String mistake = "wrong/3-refuses-a-repeat.patch";
    Folders.write(
        lab.resolve(mistake),
        Files.readAllBytes(
            Learner.PROJECT.root().resolve("labs").resolve(Learner.LAB).resolve(mistake)));
    replace(lab.resolve("lab.yml"), "`Order.moveTo`, and `OrderStatus.leadsTo`.", "`Quote`.");
    replace(
        lab.resolve("checks/LifeChecks.java"),
        "succeededAs(UNCHANGED)",
        "withFailMessage(\"No.\").succeededAs(UNCHANGED)");

    assertThat(objections()).contains("is wrong in [Order], but", "points at: `Quote`.");
  }

  @Test
  @Tag("long")
  void mutationFindsAWeakenedCheck() throws IOException {
    // The check then tries no 101st line.
    replace(
        lab.resolve("checks/LineChecks.java"),
        "List.of(aLine(\"PEN\"), aLine(\"STICKER\", \"0\", 1))",
        "List.<Line>of()");

    assertThat(maintainer.types("mutate").text()).containsPattern("- Order.java:\\d+ .*MAX_LINES");
  }

  @Test
  void aPatchThatNoLongerFits() throws IOException {
    replace(lab.resolve("starter.patch"), "new TooManyLines()", "new TooFewLines()");

    assertThat(objections()).contains("starter.patch does not fit", "Order.java");
  }
}
