package dev.cleanshop.usecases.job;

import static dev.cleanshop.core.result.FailureKind.CONFLICT;
import static dev.cleanshop.core.result.FailureKind.NOT_FOUND;

import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.role.Port;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The monitor of the job queue. */
@Port
public interface JobBoard {

  /**
   * A job that somebody should look into.
   *
   * @param input as JSON
   * @param givenUp whether the shop has stopped trying. The next try is then in the year 9999.
   * @param lastErrorCode the code of the fault, if it is known
   * @param about what and whom the job concerns
   */
  record FailingJob(
      String id,
      String name,
      String input,
      int failures,
      String lastError,
      Instant lastFailedAt,
      Instant nextTryAt,
      boolean givenUp,
      @Nullable String lastErrorCode,
      List<Subject> about) {

    /**
     * @deprecated Use the longer constructor. This one leaves out {@code givenUp}, so the job
     *     counts as still being tried.
     */
    @Deprecated
    public FailingJob(
        String id,
        String name,
        String input,
        int failures,
        String lastError,
        Instant lastFailedAt,
        Instant nextTryAt) {
      this(id, name, input, failures, lastError, lastFailedAt, nextTryAt, false, null, List.of());
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the code of the fault, and what
     *     the job is about.
     */
    @Deprecated
    public FailingJob(
        String id,
        String name,
        String input,
        int failures,
        String lastError,
        Instant lastFailedAt,
        Instant nextTryAt,
        boolean givenUp) {
      this(id, name, input, failures, lastError, lastFailedAt, nextTryAt, givenUp, null, List.of());
    }
  }

  /**
   * Something that a job is about.
   *
   * @param kind such as {@code user}
   * @param label what a person calls it
   */
  record Subject(String kind, String id, String label) {}

  /** The job has succeeded meanwhile, or never existed. */
  record JobNotFound() implements Fault {
    @Override
    public Details details() {
      return Details.of(NOT_FOUND, "job.not_found", "No failing job has this id.");
    }
  }

  /** The job is work that the shop must still do. */
  record JobNotGivenUp() implements Fault {
    @Override
    public Details details() {
      return Details.of(
          CONFLICT,
          "job.not_given_up",
          "This job is still being tried, so it cannot be discarded.");
    }
  }

  /** How many jobs are due, running, or waiting for another try. */
  long backlog();

  /** The jobs that have failed three times or more in a row, and the jobs that were given up. */
  Page<FailingJob> failing(PageRequest page);

  /** Ends the job's pause, or fails with {@link JobNotFound}. */
  Result<Unit> retryNow(String id);

  /**
   * Deletes a job that was given up, or fails with {@link JobNotGivenUp} or {@link JobNotFound}.
   * Every adapter must override this.
   */
  default Result<Unit> discard(String id) {
    throw new IllegalStateException(getClass().getName() + " must implement discard.");
  }
}
