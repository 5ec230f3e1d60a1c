# --with job-admin: routes with which an admin sees, retries and discards failing jobs.
main:
  usecases/job: [CountBacklog, DiscardJob, JobBoard, ListFailingJobs, RetryJob]
  infrastructure/job: [FailingJobRow, JdbcJobBoard, JobMetrics, JobSubjects]
  web/job: [JobController]

unused:
  JobController: [retryRefusedMail]
