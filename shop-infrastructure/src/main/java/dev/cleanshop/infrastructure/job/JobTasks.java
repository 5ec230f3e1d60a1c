package dev.cleanshop.infrastructure.job;

import static dev.cleanshop.infrastructure.job.StoredJob.settingsOf;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.cleanshop.core.result.FailureException;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.usecases.job.Durable;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.PermanentFault;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.NestedExceptionUtils;

/**
 * Makes a db-scheduler task of each type of job. Running one sends it down the pipeline, as the
 * shop.
 */
record JobTasks(Pipeline pipeline, JobObserver observer) {

  private static final Logger LOG = LoggerFactory.getLogger(JobTasks.class);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

  /**
   * The scheduler knows every task, because it would delete old jobs whose task it does not know.
   */
  SchedulerBuilder newScheduler(DataSource database) {
    var once =
        types().filter(type -> settingsOf(type).everyMinutes() == 0).<Task<?>>map(this::oneTime);
    var often = types().filter(type -> settingsOf(type).everyMinutes() > 0).map(this::recurring);
    return Scheduler.create(database, once.toList()).startTasks(often.toList());
  }

  List<String> thatCanWait() {
    return types().map(StoredJob::settingsOf).filter(Durable::canWait).map(Durable::value).toList();
  }

  private Stream<Class<? extends Job>> types() {
    return pipeline.requestTypes().stream()
        .filter(Job.class::isAssignableFrom)
        .map(type -> type.asSubclass(Job.class));
  }

  private Task<StoredJob> oneTime(Class<? extends Job> type) {
    return Tasks.oneTime(settingsOf(type).value(), StoredJob.class)
        .onFailure(JobTasks::tryLater)
        .execute((row, execution) -> run(type, row.getData()));
  }

  private RecurringTask<StoredJob> recurring(Class<? extends Job> type) {
    var schedule = FixedDelay.ofMinutes(settingsOf(type).everyMinutes());
    return Tasks.recurring(settingsOf(type).value(), schedule, StoredJob.class)
        .initialData(StoredJob.of(Map.of(), null))
        .onFailure(JobTasks::tryLater)
        .execute((row, execution) -> run(type, row.getData()));
  }

  private void run(Class<? extends Job> type, StoredJob stored) {
    Job job = StoredJob.JSON.treeToValue(stored.input(), type);
    LocaleContextHolder.setLocale(
        Locale.forLanguageTag(requireNonNullElse(stored.language(), "en")));
    var context = new Context(new Caller.Shop(), stored.correlationId(), List.of());
    try {
      observer
          .run(settingsOf(type).value(), stored.traceParent(), () -> pipeline.send(job, context))
          .orElseThrow("Refused");
    } finally {
      LocaleContextHolder.resetLocaleContext();
    }
  }

  private static void tryLater(
      ExecutionComplete failed, ExecutionOperations<StoredJob> operations) {
    Throwable thrown = failed.getCause().orElseThrow();
    if (!(thrown instanceof FailureException)) {
      LOG.error("The job {} threw", failed.getExecution().getTaskName(), thrown);
    }
    Instant nextTry = isPermanent(thrown) ? StoredJob.NEVER : afterAPause(failed);
    var stored = (StoredJob) failed.getExecution().taskInstance.getData();
    String code = thrown instanceof FailureException why ? why.faults().get(0).code() : "bug";
    operations.reschedule(failed, nextTry, stored.failedWith(describe(thrown), code));
  }

  private static boolean isPermanent(Throwable thrown) {
    return thrown instanceof FailureException failure
        && failure.faults().stream().allMatch(fault -> fault.as(PermanentFault.class).isPresent());
  }

  /** The first pause is one second. Each further pause is 1.5 times as long as the one before. */
  private static Instant afterAPause(ExecutionComplete failed) {
    double millis = 1000 * Math.pow(1.5, failed.getExecution().consecutiveFailures);
    return failed.getTimeDone().plusMillis(Math.min((long) millis, LONGEST_PAUSE.toMillis()));
  }

  /**
   * For the admin's list. A fault's exception comes from outside, such as a mail server's reply; a
   * bug's stays in the log.
   */
  private static String describe(Throwable thrown) {
    if (!(thrown instanceof FailureException failure)) return "An unexpected error. See the log.";
    return failure.faults().stream().map(JobTasks::describe).collect(joining(" "));
  }

  private static String describe(Fault fault) {
    var cause = fault.details().exception().map(NestedExceptionUtils::getMostSpecificCause);
    return fault.summary() + cause.map(it -> " " + it.getMessage()).orElse("");
  }
}
