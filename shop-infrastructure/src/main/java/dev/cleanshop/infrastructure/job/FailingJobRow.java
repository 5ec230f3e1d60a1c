package dev.cleanshop.infrastructure.job;

import dev.cleanshop.usecases.job.JobBoard.FailingJob;
import dev.cleanshop.usecases.job.JobBoard.Subject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;

/** A row of the job table that has failed. */
record FailingJobRow(
    String id,
    String name,
    StoredJob stored,
    int failures,
    Instant lastFailedAt,
    Instant nextTryAt) {

  /** Libraries put class names and these phrases into the messages of their exceptions. */
  private static final Pattern JAVA_TERMS =
      Pattern.compile(
          "\\b(?:[a-z]\\w*+\\.)++[A-Z][\\w$]*(?:Exception|Error)\\b:?|nested exception is:?|Failed messages:");

  static FailingJobRow read(ResultSet row) throws SQLException {
    return new FailingJobRow(
        row.getString("id"),
        row.getString("task_name"),
        StoredJob.SERIALIZER.deserialize(StoredJob.class, row.getBytes("task_data")),
        row.getInt("consecutive_failures"),
        row.getObject("last_failure", OffsetDateTime.class).toInstant(),
        row.getObject("execution_time", OffsetDateTime.class).toInstant());
  }

  FailingJob toFailingJob(List<Subject> about) {
    return new FailingJob(
        id,
        name,
        stored.input().toString(),
        failures,
        JAVA_TERMS.matcher(stored.lastError()).replaceAll("").replaceAll("\\s+", " ").strip(),
        lastFailedAt,
        nextTryAt,
        nextTryAt.equals(StoredJob.NEVER),
        stored.lastErrorCode(),
        about);
  }
}
