package dev.cleanshop.infrastructure.job;

import dev.cleanshop.usecases.job.JobBoard.Subject;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A feature declares a bean of this type to tell staff what a failing job is about. */
public interface JobSubjects {

  /**
   * It gets the input of every failing job, and returns nothing for fields that it does not know.
   */
  List<Subject> subjectsOf(JsonNode input);
}
