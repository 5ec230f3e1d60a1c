package dev.cleanshop.usecases.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What every {@link SentForms} does, fake or real. */
@ContractOf(SentForms.class)
public interface SentFormsContract extends ShopPorts {

  /** The real shop deletes expired forms by its own clock, so these expire far in the future. */
  Instant SENT = Instant.parse("2200-01-01T00:00:00Z");

  @Test
  default void aFormIsClaimedOnceUntilItExpiresOrIsForgotten() {
    SentForms forms = port(SentForms.class);
    var form = new SentForm(UUID.randomUUID().toString(), "save");
    Instant end = SENT.plusSeconds(30);

    assertThat(forms.claim(form, SENT, end)).isTrue();
    assertThat(forms.claim(form, end.minusMillis(1), end)).isFalse();
    assertThat(forms.claim(form, end, end.plusSeconds(30))).isTrue();
    forms.forget(form);
    assertThat(forms.claim(form, end, end.plusSeconds(30))).isTrue();
  }

  @Test
  default void anAnswerIsKeptUntilTheBrowserSendsAnotherForm() {
    SentForms forms = port(SentForms.class);
    var add = new SentForm(UUID.randomUUID().toString(), "add");
    var remove = new SentForm(add.browser(), "remove");
    Instant end = SENT.plusSeconds(30);
    forms.claim(add, SENT, end);
    assertThat(forms.answerTo(add)).isEmpty();

    forms.saveAnswer(add, "/cart", end);
    forms.forget(remove);
    assertThat(forms.answerTo(add)).contains("/cart");
    assertThat(forms.answerTo(remove)).isEmpty();

    assertThat(forms.claim(remove, SENT, end)).isTrue();
    assertThat(forms.claim(add, SENT, end)).isTrue();
  }

  @Test
  default void anExpiredAnswerIsDeleted() {
    SentForms forms = port(SentForms.class);
    var form = new SentForm(UUID.randomUUID().toString(), "save");
    forms.claim(form, SENT, SENT.plusSeconds(30));
    forms.saveAnswer(form, "/cart", Instant.EPOCH);

    forms.forgetExpired(Instant.EPOCH);

    assertThat(forms.answerTo(form)).isEmpty();
  }
}
