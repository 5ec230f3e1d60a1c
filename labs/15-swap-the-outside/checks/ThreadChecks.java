package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.FormCall.answerTo;
import static dev.cleanshop.labs.checks.FormCall.claim;
import static dev.cleanshop.labs.checks.FormCall.forget;
import static dev.cleanshop.labs.checks.FormCall.forgetExpired;
import static dev.cleanshop.labs.checks.FormCall.saveAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.form.SentForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * These checks pause a call at each of its steps, and let a second thread make other calls. The
 * call is atomic if the outcome is one that a single thread could also get, in some order.
 */
class ThreadChecks {
  private static final String OLD = "ada/old";
  private static final String NEXT = "ada/next";
  private static final String BOBS = "bob/old";
  private static final int NOW = 50;

  /** The old form is unknown, is in progress, or has an answer and has expired. */
  private static final List<List<FormCall>> PASTS =
      List.of(
          List.of(),
          List.of(claim(OLD, 0, 100)),
          List.of(claim(OLD, 0, 10), saveAnswer(OLD, "/first", 20)));

  private static final List<List<FormCall>> RIVALS =
      List.of(
          List.of(claim(OLD, NOW, 200)),
          List.of(claim(NEXT, NOW, 200), saveAnswer(NEXT, "/next", 300)),
          List.of(saveAnswer(OLD, "/second", 300)),
          List.of(answerTo(OLD), answerTo(NEXT)),
          List.of(forget(OLD)),
          List.of(forgetExpired(NOW)),
          List.of(claim(BOBS, NOW, 200)));

  private final Class<?> adapter;

  ThreadChecks() throws ClassNotFoundException {
    Class<?> original = ContractChecks.adapterClass();
    adapter = new PausingLoader(original).loadClass(original.getName());
  }

  @Check(step = 2, rule = "claim is atomic. If two threads claim the same form, one gets true.")
  void claimingIsAtomic() {
    assertAtomic(claim(OLD, NOW, 200));
    assertAtomic(claim(NEXT, NOW, 200));
  }

  @Check(step = 2, rule = "answerTo is atomic. It never returns the answer to another form.")
  void readingIsAtomic() {
    assertAtomic(answerTo(OLD));
  }

  @Check(step = 2, rule = "saveAnswer is atomic. It never overwrites a claim of another thread.")
  void savingIsAtomic() {
    assertAtomic(saveAnswer(OLD, "/cart", 400));
  }

  @Check(step = 2, rule = "forget is atomic. It never removes a claim of another thread.")
  void forgettingIsAtomic() {
    assertAtomic(forget(OLD));
  }

  @Check(step = 2, rule = "forgetExpired is atomic. It never removes a claim of another thread.")
  void cleaningIsAtomic() {
    assertAtomic(forgetExpired(NOW));
  }

  private void assertAtomic(FormCall call) {
    for (List<FormCall> past : PASTS) {
      RIVALS.forEach(rival -> assertAtomic(past, call, rival));
    }
  }

  private void assertAtomic(List<FormCall> past, FormCall call, List<FormCall> rival) {
    List<List<String>> possible =
        IntStream.rangeClosed(0, rival.size())
            .mapToObj(place -> outcomeInOneThread(past, call, rival, place))
            .toList();
    String story =
        "%sOne thread was in the middle of %s, when another called %s."
            .formatted(past.isEmpty() ? "" : "The first calls were " + past + ".\n", call, rival);

    for (int step = 0; ; step++) {
      SentForms forms = adapterAfter(past);
      var threads = new Interleaving(step, () -> resultsOf(rival, forms));
      Optional<List<String>> results;
      try {
        results = threads.run(() -> call.on(forms));
      } catch (RuntimeException thrown) {
        throw new AssertionError(
            story, thrown instanceof CompletionException ? thrown.getCause() : thrown);
      }
      if (results.isEmpty()) return;

      List<String> outcome = outcomeOf(results.get(), forms);
      assertThat(outcome)
          .withFailMessage(
              "%s\nNo order of these calls has this outcome:\n%s",
              story, String.join("\n", outcome))
          .isIn(possible);
      assertThat(threads.clash())
          .withFailMessage("%s\n%s", story, threads.clash().orElse(""))
          .isEmpty();
    }
  }

  private List<String> outcomeInOneThread(
      List<FormCall> past, FormCall call, List<FormCall> rival, int place) {
    var calls = new ArrayList<>(rival);
    calls.add(place, call);
    SentForms forms = adapterAfter(past);
    var results = new ArrayList<>(resultsOf(calls, forms));
    results.add(0, results.remove(place));
    return outcomeOf(results, forms);
  }

  private SentForms adapterAfter(List<FormCall> past) {
    var forms = (SentForms) new Wiring().make(adapter);
    resultsOf(past, forms);
    return forms;
  }

  private static List<String> resultsOf(List<FormCall> calls, SentForms forms) {
    return calls.stream().map(call -> call.on(forms)).toList();
  }

  /** The results of the calls, and then the forms that have not expired. */
  private static List<String> outcomeOf(List<String> results, SentForms forms) {
    forgetExpired(NOW).on(forms);
    Stream<String> stored = Stream.of(OLD, NEXT, BOBS).map(form -> stateOf(form, forms));
    return Stream.concat(results.stream(), stored).toList();
  }

  /** Only a form that is stored takes an answer. */
  private static String stateOf(String form, SentForms forms) {
    Object answer = answerTo(form).action().apply(forms);
    saveAnswer(form, "/probe", 500).on(forms);
    boolean stored = answerTo(form).action().apply(forms).equals("/probe");
    return "Afterwards, %s is %s, and has %s."
        .formatted(form, stored ? "stored" : "not stored", answer);
  }
}
