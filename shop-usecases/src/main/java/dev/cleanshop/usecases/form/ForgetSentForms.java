package dev.cleanshop.usecases.form;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.job.Durable;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.JobHandler;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Clock;

/** Deletes the sent forms that have expired. */
final class ForgetSentForms implements JobHandler<ForgetSentForms.Input, Unit> {

  @Durable(value = "forget-sent-forms", everyMinutes = 10)
  record Input() implements Job {}

  private final SentForms forms;
  private final Clock clock;

  ForgetSentForms(SentForms forms, Clock clock) {
    this.forms = forms;
    this.clock = clock;
  }

  @Override
  public Result<Unit> validate(Input input) {
    return Result.done();
  }

  @Override
  public Result<Unit> handle(Unit nothing, Caller caller) {
    forms.forgetExpired(clock.instant());
    return Result.done();
  }
}
