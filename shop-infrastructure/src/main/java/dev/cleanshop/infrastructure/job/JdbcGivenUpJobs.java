package dev.cleanshop.infrastructure.job;

import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.job.GivenUpJobs;
import dev.cleanshop.usecases.job.JobBoard.FailingJob;
import dev.cleanshop.usecases.job.PermanentFault;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A job's input and last error are stored as bytes, so Java filters by them, and not SQL. */
@Adapter
class JdbcGivenUpJobs implements GivenUpJobs {

  private static final String ALL =
      "select " + JdbcJobBoard.ID + " as id, job.* from job where " + JdbcJobBoard.GIVEN_UP;

  private final JdbcClient jdbc;
  private final Clock clock;

  JdbcGivenUpJobs(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  @Override
  public List<FailingJob> incidentsAbout(UUID id) {
    return jdbc
        .sql(
            ALL
                + " and task_instance in (select task_instance from incident) order by last_failure")
        .query((row, number) -> FailingJobRow.read(row).toFailingJob(List.of()))
        .list()
        .stream()
        .filter(job -> job.input().contains(id.toString()))
        .toList();
  }

  @Override
  public void retryAllFailedWith(PermanentFault fault) {
    jdbc.sql(ALL + " order by task_name, task_instance")
        .query(
            row -> {
              if (FailingJobRow.read(row).stored().lastError().startsWith(fault.summary())) {
                retry(row.getString("task_name"), row.getString("task_instance"));
              }
            });
  }

  private void retry(String name, String instance) {
    jdbc.sql("update job set execution_time = ? where task_name = ? and task_instance = ?")
        .params(clock.instant().atOffset(ZoneOffset.UTC), name, instance)
        .update();
  }
}
