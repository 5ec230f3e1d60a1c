package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import dev.cleanshop.usecases.pipeline.Behaviour;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Telemetry;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

class BehaviourChecks implements Telemetry, Transactions {
  private static final Caller ANONYMOUS = new Caller.Anonymous();
  private static final Caller THE_SHOP = new Caller.Shop();

  private final List<String> happened = new ArrayList<>();
  private final List<String> measured = new ArrayList<>();

  private Access access = Access.anyOf(Role.ADMIN);
  private boolean transactional = true;
  private Function<String, Result<String>> handler = Result::success;
  private Pipeline pipeline = standardPipeline();

  private record Input(String text) implements Request<String> {}

  /** A use case that the learner has never seen, so only a behaviour can guard it. */
  private class Echo implements UseCase<Input, String, String> {
    @Override
    public Access access() {
      return access;
    }

    @Override
    public boolean transactional() {
      return transactional;
    }

    @Override
    public Result<String> validate(Input input) {
      happened.add("the input was validated");
      return Result.fromNullable(input.text(), Required::new);
    }

    @Override
    public Result<String> handle(String text, Caller caller) {
      happened.add("the handler ran");
      return handler.apply(text);
    }
  }

  private record Question() implements Request<String> {}

  /** A query with an Access of its own, in the same pipeline. */
  private class Ask implements Query<Question, String, String> {
    @Override
    public Access access() {
      return Access.anyOf(Role.SELLER);
    }

    @Override
    public Result<String> validate(Question input) {
      happened.add("the input was validated");
      return success("question");
    }

    @Override
    public Result<String> handle(String text, Caller caller) {
      happened.add("the handler ran");
      return success("answer");
    }
  }

  @Check(
      step = 4,
      rule =
          "A signed-in caller is refused with Forbidden, and an anonymous caller with SignInRequired.")
  void refuses() {
    assertThat(send("hello", aBuyer())).failedWith(Forbidden.class);
    assertThat(send("hello", ANONYMOUS)).failedWith(SignInRequired.class);
  }

  @Check(
      step = 4,
      rule = "Only the use case's Access decides. This is also true for admins and the shop.")
  void letsOnlyTheAccessDecide() {
    assertThat(whoPasses(Access.SHOP_ONLY)).as("Who passes SHOP_ONLY").containsExactly("the shop");
    assertThat(whoPasses(Access.SIGNED_IN))
        .as("Who passes SIGNED_IN")
        .containsExactly("a buyer", "an admin");
    assertThat(whoPasses(Access.BUYING_CUSTOMER))
        .as("Who passes BUYING_CUSTOMER")
        .containsExactly("a buyer");
    assertThat(whoPasses(Access.anyOf(Role.ADMIN)))
        .as("Who passes anyOf(ADMIN)")
        .containsExactly("an admin", "the shop");
    assertThat(whoPasses(Access.ANYONE))
        .as("Who passes ANYONE")
        .containsExactly("an anonymous caller", "a buyer", "an admin", "the shop");
  }

  @Check(step = 4, rule = "A use case without a transaction, such as a query, is guarded too.")
  void guardsQueries() {
    transactional = false;

    assertThat(send("hello", aBuyer())).failedWith(Forbidden.class);
  }

  @Check(
      step = 4,
      rule = "Each request is decided anew, by its own use case and for the caller's roles now.")
  void decidesEachRequest() {
    UserId user = UserId.random();
    var callers = new ArrayList<>(List.of(ANONYMOUS, THE_SHOP));
    for (Role role : List.of(Role.ADMIN, Role.SELLER, Role.BUYER, Role.ADMIN)) {
      callers.add(new Caller.SignedIn(user, Set.of(role), Optional.empty(), Optional.empty()));
    }

    for (Caller caller : callers) {
      assertDecidedBy(access, new Input("hello"), caller);
      assertDecidedBy(new Ask().access(), new Question(), caller);
    }
  }

  @Check(
      step = 4,
      rule = "Every caller who is refused gets the faults of Access.check, and no others.")
  void makesNoFaultOfItsOwn() {
    access =
        new Access() {
          @Override
          public boolean allows(Caller caller) {
            return false;
          }

          @Override
          public Result<Caller> check(Caller caller) {
            return Result.failure(
                List.<Fault>of(new NotYours("door"), new Forbidden(), new NotYours("door")));
          }
        };

    for (Caller caller : List.of(ANONYMOUS, aBuyer(), anAdmin(), THE_SHOP)) {
      assertDecidedBy(access, new Input(null), caller);
    }
  }

  @Check(
      step = 4,
      rule = "The refusal is the one that the Access gives, which names the missing role.")
  void keepsTheWordsOfTheRefusal() {
    assertThat(send("hello", aBuyer()).faults())
        .as("The message of the refusal")
        .extracting(Fault::message)
        .containsExactly(access.refusal().message());
  }

  @Check(
      step = 4,
      rule = "An allowed request is validated, and then handled once in a transaction.",
      guard = true)
  void allows() {
    assertThat(send("hello", anAdmin())).succeededWith("hello");
    assertThat(happened)
        .as("What happened")
        .containsExactly("the input was validated", "a transaction began", "the handler ran");
    assertThat(send(null, anAdmin())).failedWith(Required.class);
  }

  @Check(step = 4, rule = "The result of an allowed request comes back unchanged.", guard = true)
  void keepsTheResult() {
    Result<String> created =
        success("new").as(CREATED).noting(List.of(Note.info("note", "A note.")));
    Result<String> refused =
        Result.<String>failure(List.<Fault>of(new NotYours("order"), new Required()))
            .noting(created.notes());

    for (Result<String> result : List.of(created, success("old").as(UNCHANGED), refused)) {
      handler = text -> result;
      assertThat((Object) send("hello", anAdmin())).as("The result").isEqualTo(result);
    }
  }

  @Check(
      step = 4,
      rule = "An exception from the handler is not turned into a refusal.",
      guard = true)
  void keepsAnException() {
    var bug = new IllegalStateException("A bug in the handler");
    handler =
        text -> {
          throw bug;
        };

    assertThat(catchThrowable(() -> send("hello", anAdmin())))
        .withFailMessage("The handler threw an exception, and the pipeline did not pass it on.")
        .isSameAs(bug);
  }

  @Check(step = 4, rule = "An exception from the Access is passed on, and lets nobody in.")
  void letsNobodyInAfterAnException() {
    var bug = new IllegalStateException("A bug in the Access");
    access =
        caller -> {
          throw bug;
        };

    assertThat(catchThrowable(() -> send("hello", aBuyer())))
        .withFailMessage("The Access threw an exception, and the pipeline did not pass it on.")
        .isSameAs(bug);
    assertThat(happened).as("What happened").isEmpty();
  }

  @Check(step = 4, rule = "A caller who may not ask learns nothing about their input.")
  void comesBeforeValidation() {
    assertThat(send(null, aBuyer())).failedWith(Forbidden.class);
    var unreadable = new Context(aBuyer(), "check", List.of(new Required().at("text")));
    assertThat(pipeline.send(new Input(null), unreadable))
        .as("With a field that could not be read")
        .failedWith(Forbidden.class);
  }

  @Check(
      step = 4,
      rule = "A refused request is not validated, reaches no handler, and costs no transaction.")
  void stopsEarly() {
    send("hello", aBuyer());

    assertThat(happened).as("What happened, though the caller is not allowed").isEmpty();
  }

  @Check(step = 4, rule = "A refusal is logged and measured.")
  void comesAfterLogging() {
    send("hello", aBuyer());
    send("hello", ANONYMOUS);

    assertThat(measured)
        .as("The outcomes that were measured")
        .containsExactly("FORBIDDEN", "UNAUTHENTICATED");
    assertThat(
            Pipeline.standardBehaviours(this, this).stream().map(BehaviourChecks::nameOf).toList())
        .as(
            "The behaviours. The first two must see every request, to name its caller and to log it")
        .startsWith("Identify", "LogAndMeasure");
  }

  @Check(step = 4, rule = "Authorisation is a behaviour of its own, and not a part of another one.")
  void isABehaviourOfItsOwn() {
    Set<String> given = Set.of("Identify", "LogAndMeasure", "Validate", "Transact");
    var added = new ArrayList<>(Pipeline.standardBehaviours(this, this));
    added.removeIf(behaviour -> given.contains(nameOf(behaviour)));

    assertThat(added).as("The behaviours that you have added to the list").isNotEmpty();
    assertThat(pipelineOf(added).send(new Input("hello"), contextOf(aBuyer())))
        .failedWith(Forbidden.class);
    // A method reference has no class file.
    added.stream()
        .map(Behaviour::getClass)
        .filter(type -> !type.isSynthetic())
        .forEach(CodeRules::assertNoCatchStateOrLock);
  }

  private void assertDecidedBy(Access rule, Request<String> request, Caller caller) {
    happened.clear();
    measured.clear();
    String who =
        "%s with the roles %s".formatted(caller.getClass().getSimpleName(), caller.roles());
    String what = request instanceof Question ? "a query" : "a command";

    assertThat(pipeline.send(request, contextOf(caller)).faults())
        .as("The faults when the caller %s sends %s", who, what)
        .isEqualTo(rule.check(caller).faults());
    assertThat(measured).as("The outcomes that were measured").hasSize(1);
    if (rule.allows(caller)) {
      assertThat(happened).as("What happened to %s", what).containsOnlyOnce("the handler ran");
    } else {
      assertThat(happened).as("What happened, though the caller %s is refused", who).isEmpty();
    }
  }

  private static String nameOf(Behaviour behaviour) {
    return behaviour.getClass().getSimpleName();
  }

  private List<String> whoPasses(Access rule) {
    access = rule;
    pipeline = standardPipeline();
    return Stream.of(
            Map.entry("an anonymous caller", ANONYMOUS),
            Map.entry("a buyer", aBuyer()),
            Map.entry("an admin", anAdmin()),
            Map.entry("the shop", THE_SHOP))
        .filter(caller -> !send("hello", caller.getValue()).isFailure())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Result<String> send(String text, Caller caller) {
    return pipeline.send(new Input(text), contextOf(caller));
  }

  private Pipeline standardPipeline() {
    return pipelineOf(Pipeline.standardBehaviours(this, this));
  }

  private Pipeline pipelineOf(List<Behaviour> behaviours) {
    return new Pipeline(behaviours, List.of(new Echo(), new Ask()), Set.of());
  }

  private static Context contextOf(Caller caller) {
    return new Context(caller, "check", List.of());
  }

  @Override
  public <T> Result<T> atomically(Supplier<Result<T>> work) {
    happened.add("a transaction began");
    return work.get();
  }

  @Override
  public <T> T tagged(Map<String, String> tags, Supplier<T> work) {
    return work.get();
  }

  @Override
  public void measure(String useCase, String outcome, Duration took) {
    measured.add(outcome);
  }
}
