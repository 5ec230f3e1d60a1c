# What every new project gets.
main:
  core/account: [AccountFault, Email, Secret, UserId]
  core/role: [Adapter, AggregateRoot, ApplicationService, DomainEvent, Port, Remote, ValueObject]
  usecases/account: [AccessTokens]
  usecases/job: [Durable, Job, JobHandler, Jobs, PermanentFault]
  usecases/mail: [Mail, Mailer]
  usecases/order: [Fingerprint, ForgetIdempotencyKeys, Idempotency, IdempotencyKey, IdempotencyKeys]
  usecases/pipeline:
    [Access, AccessFault, Authorise, Behaviour, Call, Context, Identify, LogAndMeasure, Pipeline,
     Query, Request, RoleAccess, Telemetry, Transact, Transactions, UseCase, Validate]
  infrastructure/idempotency: [JdbcIdempotencyKeys]
  infrastructure/job: [DbSchedulerJobs, JobObserver, JobSql, JobTasks, JobWorkers, StoredJob]
  infrastructure/mail: [FileMailer, MimeMails, SmtpDefaults, SmtpMailer]
  infrastructure/pipeline: [MicrometerTelemetry]
  web/docs: [RecordModelConverter, RouteCustomizer]
  web/http: [CorrelationIdFilter, Example, HttpFault, Open, RequestRefusedException]
  web/http/error: [DatabaseOutages, ProblemExceptionHandler]
  web/security: [BearerTokenAuthenticationManager, OpenRoutes]
  web/wiring: [UseCaseConfiguration]

test:
  usecases: [ContractOf, FakeClock, FakeIdempotencyKeys]
  usecases/job: [FakeJobs]
  usecases/mail: [MailerContract]
  usecases/order: [IdempotencyKeysContract, IdempotencyTest]
  usecases/pipeline: [FakeTelemetry, FakeTransactions, PipelineTest, TelemetryContract]
  infrastructure/mail: [SmtpMailerIT, TestSmtpServer]
  web: [ArchitectureTest, DecisionsTest, EveryCaseTest, RolesTest, SpringHabitsTest, UseCaseRulesTest]
  web/rig: [Race, TestDatabase]

other:
  .: [.gitattributes, LICENSE, mvnw, mvnw.cmd]
  .mvn: [jvm.config, wrapper]
  config: [checkstyle.xml]
  shop-infrastructure/src/main/resources/db/migration: [V5__jobs.sql]

unused:
  Access: [BUYING_CUSTOMER, buyingCustomer]
  HttpFault:
    [RouteNotFound, MethodNotAllowed, NotAcceptable, UnsupportedMediaType, BodyTooLarge, FormTooLarge,
     MalformedRequest, UnknownField, StaleForm, Overloaded, TooManyRequests]
  Mail: [in]
  Pipeline: [accessTo]
  # The results library answers these errors of Spring.
  ProblemExceptionHandler:
    [ProblemExceptionHandler, maxUploadBytes, noRoute, wrongMethod, wrongContentType, wrongAccept,
     unreadableBody, uploadTooLarge, brokenUpload, brokenParameters]
  UseCaseConfiguration: [currency]
  ArchitectureTest:
    [TheShop, STRIPE_STAYS_IN_ITS_PACKAGES, ORDERING_KNOWS_THE_CATALOGUE_THROUGH_PORTS,
     CONTROLLERS_RETURN_RESULTS, FEATURES_HAVE_NO_CYCLES]
  DecisionsTest: [STATUS_IN_SQL, noSqlNamesAStatusOfAnOrder, THE_CATALOGUE_ADAPTERS_COMPARE_NO_TIMES]
  EveryCaseTest: [everyPricingPolicyHasAPlaceInTheOrderOfTheRules, everyFileLayoutIsTried]
  Race: [tally, outcomeOf]
  TestDatabase: [admitConnections]
