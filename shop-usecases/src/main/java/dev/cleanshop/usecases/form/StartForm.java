package dev.cleanshop.usecases.form;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Decides whether a form is sent for the first time. It does for the pages what an idempotency key
 * does for the API.
 */
public final class StartForm implements UseCase<StartForm.Input, SentForm, StartForm.View> {

  /**
   * After this time, the same form counts as a new one. So if the shop crashes during the first
   * request, a second request waits for this long at most.
   */
  static final Duration KEPT_FOR = Duration.ofSeconds(30);

  public record Input(SentForm form) implements Request<View> {}

  /**
   * What the sender must do.
   *
   * @param isFirst whether the sender does the work, and then sends {@link FinishForm}
   * @param answer what the first request has answered. It is empty while that request is running.
   */
  public record View(boolean isFirst, Optional<String> answer) {}

  private final SentForms forms;
  private final Clock clock;

  StartForm(SentForms forms, Clock clock) {
    this.forms = forms;
    this.clock = clock;
  }

  @Override
  public Access access() {
    return Access.SHOP_ONLY;
  }

  /** Other instances must see the claim at once. */
  @Override
  public boolean transactional() {
    return false;
  }

  @Override
  public Result<SentForm> validate(Input input) {
    return success(input.form());
  }

  @Override
  public Result<View> handle(SentForm form, Caller caller) {
    Instant now = clock.instant();
    boolean isFirst = forms.claim(form, now, now.plus(KEPT_FOR));
    return success(new View(isFirst, isFirst ? Optional.empty() : forms.answerTo(form)));
  }
}
