package dev.cleanshop.infrastructure.job;

import static dev.cleanshop.core.result.Result.failure;

import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.job.JobBoard;
import dev.cleanshop.usecases.job.JobBoard.FailingJob;
import dev.cleanshop.usecases.job.JobBoard.JobNotFound;
import dev.cleanshop.usecases.job.JobBoard.JobNotGivenUp;
import dev.cleanshop.usecases.job.JobBoard.Subject;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads the job table itself, since db-scheduler's client cannot filter or count by failures. */
@Adapter
class JdbcJobBoard implements JobBoard {

  static final String ID = "task_name || '.' || task_instance";
  static final String GIVEN_UP =
      "execution_time = cast('" + StoredJob.NEVER + "' as timestamp with time zone)";
  private static final String FAILING = " where (consecutive_failures >= 3 or " + GIVEN_UP + ")";

  private final JdbcClient jdbc;
  private final Clock clock;
  private final List<JobSubjects> features;

  JdbcJobBoard(JdbcClient jdbc, Clock clock, List<JobSubjects> features) {
    this.jdbc = jdbc;
    this.clock = clock;
    this.features = features;
  }

  @Override
  public long backlog() {
    return jdbc.sql(
            "select count(*) from job where (execution_time <= ? or consecutive_failures > 0) and not "
                + GIVEN_UP)
        .param(clock.instant().atOffset(ZoneOffset.UTC))
        .query(Long.class)
        .single();
  }

  @Override
  public Page<FailingJob> failing(PageRequest page) {
    List<FailingJobRow> rows =
        jdbc.sql(
                "select "
                    + ID
                    + " as id, job.* from job"
                    + FAILING
                    + " order by task_name, task_instance limit ? offset ?")
            .params(page.size(), page.offset())
            .query((row, number) -> FailingJobRow.read(row))
            .list();
    long total = jdbc.sql("select count(*) from job" + FAILING).query(Long.class).single();
    return Page.of(rows, page, total).map(row -> row.toFailingJob(subjectsOf(row.stored())));
  }

  private List<Subject> subjectsOf(StoredJob job) {
    return features.stream().flatMap(feature -> feature.subjectsOf(job.input()).stream()).toList();
  }

  @Override
  public Result<Unit> retryNow(String id) {
    int found =
        jdbc.sql("update job set execution_time = ?" + FAILING + " and " + ID + " = ?")
            .params(clock.instant().atOffset(ZoneOffset.UTC), id)
            .update();
    return found == 1 ? Result.done() : failure(new JobNotFound());
  }

  @Override
  public Result<Unit> discard(String id) {
    int deleted =
        jdbc.sql("delete from job where " + GIVEN_UP + " and " + ID + " = ?").param(id).update();
    if (deleted == 1) return Result.done();
    long stillTried =
        jdbc.sql("select count(*) from job where " + ID + " = ?")
            .param(id)
            .query(Long.class)
            .single();
    return failure(stillTried > 0 ? new JobNotGivenUp() : new JobNotFound());
  }
}
