package dev.cleanshop.labs.command;

import static dev.cleanshop.labs.command.LongMessage.shortened;

import dev.cleanshop.labs.build.CompileException;
import dev.cleanshop.labs.build.CompileException.Complaint;
import dev.cleanshop.labs.check.Outcome;
import dev.cleanshop.labs.check.Verdict;
import dev.cleanshop.labs.course.Exercise;
import dev.cleanshop.labs.course.Step;
import dev.cleanshop.labs.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells the learner how a check went: the steps, and then one thing to fix. */
record Report(Screen screen, Workspace workspace) {
  private static final int MAX_COMPLAINTS = 3;
  private static final int MAX_PLACES = 3;

  void title() {
    screen.line(screen.styled("bold", "Lab " + lab().number() + ": " + lab().title()));
    screen.blank();
  }

  void verdict(Verdict verdict) throws IOException {
    lab().steps().forEach(step -> screen.line("  " + lineOf(step, verdict.of(step))));
    screen.blank();
    if (verdict.passed()) {
      screen.line(
          "All "
              + lab().steps().size()
              + " steps pass. Now read the trade-off, at the end of "
              + Screen.shortest(lab().readme()));
      return;
    }
    Optional<Outcome> failed = verdict.firstFailure();
    if (failed.isPresent()) explain(failed.get(), verdict.log());
    screen.blank();
    screen.line(
        verdict.stepsPassed()
            + " of "
            + lab().steps().size()
            + " steps pass. For a nudge: labs/lab hint "
            + lab().number());
  }

  void compileErrors(CompileException refused) {
    List<Complaint> complaints = refused.complaints();
    for (Complaint complaint : complaints.stream().limit(MAX_COMPLAINTS).toList()) {
      screen.line(Screen.shortest(complaint.file()) + ":" + complaint.line());
      screen.entry("  Line", complaint.source());
      screen.entry("  Error", shortened(complaint.message()));
      adviceOn(complaint).ifPresent(advice -> screen.entry("  Why", advice));
      screen.blank();
    }
    screen.line(
        "The code does not compile: "
            + complaints.size()
            + (complaints.size() == 1 ? " error." : " errors. Start with the first."));
  }

  private Optional<String> adviceOn(Complaint complaint) {
    if (complaint.file().startsWith(lab().checks())) {
      return Optional.of(
          "The checks use something that you have renamed, changed or removed. Put it back as the starter had it.");
    }
    if (complaint.source().startsWith("import ") && complaint.message().startsWith("package ")) {
      return Optional.of(
          "Unless that is a slip of spelling, this module may not depend on that package. Dependencies point inward, and"
              + " shop-core and shop-usecases see no framework.");
    }
    return Optional.empty();
  }

  private String lineOf(Step step, List<Outcome> checks) {
    String name = "%-3s%s".formatted(step.number(), step.title());
    long passed = checks.stream().filter(Outcome::passed).count();
    if (checks.isEmpty()) return screen.styled("faint", "to do ") + "  " + name;
    if (passed == checks.size()) return screen.styled("green", "passed") + "  " + name;
    // A guard passes even before the learner has written anything.
    if (checks.stream().allMatch(check -> isNextTask(check) || (check.guard() && check.passed()))) {
      return screen.styled("bold", "next  ") + "  " + name;
    }
    return screen.styled("red", "FAILED")
        + "  "
        + name
        + " ("
        + passed
        + " of "
        + checks.size()
        + " checks pass)";
  }

  /** An exercise of the introduction that the learner has not begun is not shown as a mistake. */
  private boolean isNextTask(Outcome outcome) {
    return lab().isIntroduction()
        && outcome.failure().filter(Outcome.Failure::isUnwritten).isPresent();
  }

  private void explain(Outcome outcome, Path log) throws IOException {
    Outcome.Failure failure = outcome.failure().orElseThrow();
    String folder = Screen.shortest(workspace.folder()) + "/";
    if (lab().isIntroduction()) screen.entry("Task", lab().textOf(lab().step(outcome.step())));
    if (isNextTask(outcome)) {
      failure.places().stream()
          .findFirst()
          .ifPresent(place -> screen.line(screen.styled("bold", "Open      ") + folder + place));
      return;
    }
    screen.entry("Rule", outcome.rule());
    screen.entry("Happened", shortened(failure.happened()));
    String at = " ".repeat(10) + "at " + folder;
    failure.places().stream().limit(MAX_PLACES).forEach(place -> screen.line(at + place));
    screen.entry("Look at", outcome.look().orElse(lab().step(outcome.step()).look()));
    screen.line(
        screen.styled("bold", "Check     ")
            + Screen.shortest(lab().checks())
            + "/"
            + outcome.source());
    screen.entry("Log", log);
  }

  private Exercise lab() {
    return workspace.lab();
  }
}
