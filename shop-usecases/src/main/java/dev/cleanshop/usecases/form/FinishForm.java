package dev.cleanshop.usecases.form;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/**
 * Stores the answer to a form that has succeeded, or forgets a form that has failed, so that it can
 * be sent again.
 */
public final class FinishForm implements UseCase<FinishForm.Input, FinishForm.Input, Unit> {

  /** The answer is empty if the form has failed. */
  public record Input(SentForm form, Optional<String> answer) implements Request<Unit> {}

  private final SentForms forms;
  private final Clock clock;

  FinishForm(SentForms forms, Clock clock) {
    this.forms = forms;
    this.clock = clock;
  }

  @Override
  public Access access() {
    return Access.SHOP_ONLY;
  }

  @Override
  public Result<Input> validate(Input input) {
    return success(input);
  }

  @Override
  public Result<Unit> handle(Input input, Caller caller) {
    Instant expiresAt = clock.instant().plus(StartForm.KEPT_FOR);
    input
        .answer()
        .ifPresentOrElse(
            answer -> forms.saveAnswer(input.form(), answer, expiresAt),
            () -> forms.forget(input.form()));
    return Result.done();
  }
}
