package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.form.SentForms;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Asks the garbage collector what an adapter still holds, so its fields can have any design. */
class MemoryChecks {
  private static final int BROWSERS = 1000;

  /** A few leftovers do no harm, as long as their number does not grow with each visitor. */
  private static final int HARMLESS = 100;

  private static final int COLLECTIONS = 5;
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final Instant END = START.plusSeconds(30);

  @Check(
      step = 2,
      rule = "After forgetExpired, the adapter keeps nothing of a browser whose form is gone.")
  void keepsNothingOfFormerVisitors() {
    SentForms forms = ContractChecks.newAdapter();
    List<Visit> visits = IntStream.range(0, BROWSERS).mapToObj(it -> visit(forms, it)).toList();
    forms.forgetExpired(END.plusSeconds(1));

    long kept = countKept(visits);
    Reference.reachabilityFence(forms);
    assertThat(kept)
        .withFailMessage(
            "The forms of %d browsers were forgotten or have expired. Your adapter still holds the"
                + " browser, the contents or the answer for %d of them. Does a collection, such as"
                + " a map of locks, only grow?",
            BROWSERS, kept)
        .isLessThanOrEqualTo(HARMLESS);
  }

  /** Every second form is forgotten, and the others are left to expire. */
  private static Visit visit(SentForms forms, int number) {
    var form = new SentForm("browser" + number, "contents" + number);
    String answer = "/page" + number;
    forms.claim(form, START, END);
    forms.saveAnswer(form, answer, END);
    if (number % 2 == 0) forms.forget(form);
    return new Visit(
        List.of(
            new WeakReference<>(form.browser()),
            new WeakReference<>(form.contents()),
            new WeakReference<>(answer)));
  }

  private static long countKept(List<Visit> visits) {
    long kept = visits.size();
    for (int round = 0; round < COLLECTIONS && kept > HARMLESS; round++) {
      System.gc();
      kept = visits.stream().filter(Visit::isKept).count();
    }
    return kept;
  }

  private record Visit(List<WeakReference<String>> texts) {
    boolean isKept() {
      return texts.stream().anyMatch(text -> !text.refersTo(null));
    }
  }
}
