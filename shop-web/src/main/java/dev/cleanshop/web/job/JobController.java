package dev.cleanshop.web.job;

import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;

import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.job.CountBacklog;
import dev.cleanshop.usecases.job.DiscardJob;
import dev.cleanshop.usecases.job.JobBoard.FailingJob;
import dev.cleanshop.usecases.job.JobBoard.JobNotFound;
import dev.cleanshop.usecases.job.JobBoard.JobNotGivenUp;
import dev.cleanshop.usecases.job.ListFailingJobs;
import dev.cleanshop.usecases.job.RetryJob;
import dev.cleanshop.usecases.mail.RetryRefusedMail;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@ApiController
@Tag(name = "Operations")
class JobController {

  private final UseCases useCases;

  JobController(UseCases useCases) {
    this.useCases = useCases;
  }

  @GetMapping("/api/jobs/backlog")
  @Operation(summary = "Count the jobs that are due, running or being retried (admin)")
  @Fails(Forbidden.class)
  Result<CountBacklog.View> countBacklog() {
    return useCases.send(new CountBacklog.Input());
  }

  @GetMapping("/api/jobs/failing")
  @Operation(
      summary = "List the jobs that keep failing (admin)",
      description =
          "A job is listed after three failures, and is still being tried. A job with `givenUp` is listed at once, and is not tried again unless you retry it. `about` says what and whom the job concerns.")
  @Fails(Forbidden.class)
  Result<Page<FailingJob>> listFailingJobs(
      @RequestParam @Nullable String page, @RequestParam @Nullable String size) {
    return useCases.send(new ListFailingJobs.Input(page, size));
  }

  @PostMapping("/api/jobs/failing/{jobId}/retry")
  @Operation(summary = "Try a failing job again now (admin)")
  @Succeeds(ACCEPTED)
  @Fails({Forbidden.class, JobNotFound.class})
  Result<Unit> retryJob(@PathVariable String jobId) {
    return useCases.send(new RetryJob.Input(jobId));
  }

  @DeleteMapping("/api/jobs/failing/{jobId}")
  @Operation(summary = "Discard a job that was given up (admin)")
  @Fails({Forbidden.class, JobNotFound.class, JobNotGivenUp.class})
  Result<Unit> discardJob(@PathVariable String jobId) {
    return useCases.send(new DiscardJob.Input(jobId));
  }

  @PostMapping("/api/jobs/refused-mail/retry")
  @Operation(summary = "Send every mail again that was given up (admin)")
  @Succeeds(ACCEPTED)
  @Fails(Forbidden.class)
  Result<Unit> retryRefusedMail() {
    return useCases.send(new RetryRefusedMail.Input());
  }
}
