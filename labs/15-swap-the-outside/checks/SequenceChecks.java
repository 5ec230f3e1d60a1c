package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.form.SentForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

class SequenceChecks {
  /** Some of these differ only in case, have equal hash codes, or are equal when joined. */
  private static final List<String> FORMS =
      List.of("Aa/Aa", "Aa/BB", "Aa/aa", "BB/Aa", "aa/Aa", "AaA/a");

  /** The seed is fixed, so each run makes the same calls. */
  private final Random random = new Random(15);

  @Check(step = 2, rule = "Your adapter answers each sequence of calls as JdbcSentForms does.")
  void answersLikeTheTable() {
    // The short sequences come first, because their failures are the easiest to read.
    for (int length = 2; length <= 12; length++) {
      for (int round = 0; round < 300; round++) {
        assertSameAnswers(sequenceOf(length));
      }
    }
  }

  @Check(step = 2, rule = "What one browser sends does not affect another, however many there are.")
  void hasNoLimit() {
    SentForms forms = ContractChecks.newAdapter();
    List<String> many = IntStream.range(0, 12_000).mapToObj(number -> number + "/add").toList();
    many.forEach(form -> FormCall.claim(form, 0, 100).on(forms));
    many.forEach(form -> FormCall.saveAnswer(form, "/cart", 100).on(forms));
    assertThat(countAnswers(many, forms))
        .as("Of 12000 browsers that saved an answer, the number that got it back")
        .isEqualTo(12_000);

    FormCall.forgetExpired(100).on(forms);
    assertThat(countAnswers(many, forms)).as("The answers after all have expired").isZero();
  }

  private static long countAnswers(List<String> many, SentForms forms) {
    return many.stream().filter(form -> FormCall.answerTo(form).on(forms).endsWith("cart")).count();
  }

  private List<FormCall> sequenceOf(int length) {
    List<String> forms = random.ints(3, 0, FORMS.size()).mapToObj(FORMS::get).toList();
    var calls = new ArrayList<FormCall>();
    int now = 0;
    while (calls.size() < length) {
      String form = forms.get(random.nextInt(forms.size()));
      now += 100 * random.nextInt(2);
      int end = now + 100 * (1 + random.nextInt(5));
      calls.add(
          switch (random.nextInt(8)) {
            case 0, 1, 2 -> FormCall.claim(form, now, end);
            case 3, 4 -> FormCall.saveAnswer(form, "/page" + calls.size(), end);
            case 5 -> FormCall.answerTo(form);
            case 6 -> FormCall.forget(form);
            default -> FormCall.forgetExpired(now);
          });
    }
    forms.stream().distinct().map(FormCall::answerTo).forEach(calls::add);
    return calls;
  }

  private static void assertSameAnswers(List<FormCall> calls) {
    SentForms yours = ContractChecks.newAdapter();
    SentForms table = new SentFormRows();
    var story = new StringBuilder("Each form is written as browser/contents. In your adapter:");
    for (FormCall call : calls) {
      String actual = call.on(yours);
      String expected = call.on(table);
      story.append('\n').append(actual);
      assertThat(actual)
          .withFailMessage(() -> story + "\nBut in JdbcSentForms, " + expected + ".")
          .isEqualTo(expected);
    }
  }
}
