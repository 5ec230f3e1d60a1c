package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.AddedCode.mentions;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaParameter;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.labs.kit.Architecture;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

class LayerChecks {
  /** The calls with which a controller would parse, validate, authorise, store or decide. */
  private static final Pattern NOT_FOR_CONTROLLERS =
      Pattern.compile(
          String.join(
              "|",
              "dev\\.cleanshop\\.core\\.(?!result\\.).*",
              ".*\\.Result\\.(failure|fold|orElse.*|from|fromNullable|ensure|recover|mapFaults|flatMap)",
              ".*\\.UseCases\\.(sendAsTheShop|mayAsk)",
              ".*Exception\\.<init>",
              "java\\.lang\\.(Integer|Long)\\.parse.*",
              "java\\.lang\\.String\\.(length|replace.*|substring)",
              "java\\.lang\\.String\\.(toUpperCase|toLowerCase|trim|strip|isBlank|isEmpty|matches)",
              "java\\.util\\.UUID\\.fromString",
              "(java\\.sql|org\\.springframework\\.(jdbc|security))\\..*"));

  /** With these annotations, Spring does the work of the pipeline. */
  private static final Pattern DECIDING =
      Pattern.compile(
          "(org\\.springframework|jakarta)\\.(security|validation|transaction|cache)\\..*|.*\\.ExceptionHandler");

  @Check(step = 5, rule = "The shop's rules of architecture still hold.", guard = true)
  void keepsTheArchitecture() {
    Architecture.assertKept();
  }

  @Check(
      step = 5,
      rule =
          "A controller only sends a request to a use case. It parses, stores and decides nothing.",
      guard = true)
  void controllersOnlyTranslate() {
    assertNone(
        "A use case should do this",
        AddedCode.workspace().stream()
            .filter(LayerChecks::isInAnApiController)
            .flatMap(AddedCode::in)
            .flatMap(unit -> unit.getAccessesFromSelf().stream())
            .filter(LayerChecks::isNotForControllers));
    assertNothing(
        "The pipeline or a use case should do this",
        AddedCode.workspace().stream()
            .filter(LayerChecks::isInAnApiController)
            .flatMap(AddedCode::in)
            .flatMap(unit -> extrasOf(unit).map(extra -> unit.getName() + " " + extra)));
  }

  /** What a controller's method does, or lets Spring do, apart from sending one request. */
  private static Stream<String> extrasOf(JavaCodeUnit method) {
    var extras = new ArrayList<String>();
    if (!method.getTryCatchBlocks().isEmpty()) extras.add("catches an exception");
    if (method.getMethodCallsFromSelf().stream().filter(it -> it.getName().equals("send")).count()
        > 1) {
      extras.add("sends several requests");
    }
    var annotations = new ArrayList<JavaAnnotation<?>>(method.getAnnotations());
    annotations.addAll(method.getOwner().getAnnotations());
    for (JavaParameter parameter : method.getParameters()) {
      annotations.addAll(parameter.getAnnotations());
      if (parameter.isAnnotatedWith("org.springframework.web.bind.annotation.PathVariable")
          && !parameter.getRawType().isEquivalentTo(String.class)) {
        extras.add("lets Spring parse a " + parameter.getRawType().getSimpleName());
      }
    }
    annotations.stream()
        .map(JavaAnnotation::getRawType)
        .filter(type -> DECIDING.matcher(type.getName()).matches())
        .forEach(type -> extras.add("has @" + type.getSimpleName()));
    return extras.stream();
  }

  @Look("The method `access` of the use case that handles your job.")
  @Check(step = 5, rule = "Only the shop itself may send a job.", guard = true)
  void jobsAreForTheShop() {
    assertThat(AddedUseCases.accessTo(Job.class))
        .withFailMessage("A user may send one of your jobs. Use Access.SHOP_ONLY.")
        .noneMatch(
            access ->
                access.allows(AddedUseCases.ADMIN)
                    || access.allows(AddedUseCases.BUYER_AND_SELLER));
  }

  @Check(step = 5, rule = "The core decides whether an order can take a coupon.")
  void theOrderKeepsItsOwnRules() {
    List<JavaClass> declaring =
        AddedCode.workspace().stream()
            .filter(
                type -> mentions(type, "order.has_coupon") || mentions(type, "order.not_editable"))
            .toList();

    assertThat(declaring)
        .withFailMessage("No class of shop-core has the fault order.has_coupon.")
        .anyMatch(type -> isInTheCore(type) && mentions(type, "order.has_coupon"));
    assertNone(
        "Only the core should refuse an order in this way",
        declaring.stream()
            .filter(type -> type.isAssignableTo(Fault.class))
            .flatMap(type -> type.getAccessesToSelf().stream())
            .filter(access -> !isInTheCore(access.getOriginOwner()))
            .filter(
                access ->
                    AddedCode.in(access.getOriginOwner()).anyMatch(access.getOrigin()::equals)));
    assertNothing(
        "Only the core should refuse an order in this way",
        Stream.of("usecases", "infrastructure")
            .flatMap(layer -> adding(layer, Stream.of("order.has_coupon", "order.not_editable"))));
  }

  @Look("Your port. It can take the statuses as a parameter, as the core lists them.")
  @Check(
      step = 5,
      rule = "Which orders use a coupon is a business rule, so no adapter chooses a status.",
      guard = true)
  void adaptersChooseNoStatus() {
    assertNone(
        "The core or a use case should choose this status",
        AddedCode.workspace().stream()
            .filter(type -> type.getPackageName().startsWith("dev.cleanshop.infrastructure."))
            .flatMap(AddedCode::in)
            .flatMap(unit -> unit.getFieldAccesses().stream())
            .filter(access -> access.getTargetOwner().isEquivalentTo(OrderStatus.class)));
    assertNothing(
        "The core or a use case should choose this status",
        adding("infrastructure", Stream.of(OrderStatus.values()).map(Enum::name)));
  }

  @Check(
      step = 5,
      rule =
          "No coupon, counter or lock is kept in memory, because a second instance could not see it.",
      guard = true)
  void keepsNoStateInMemory() {
    assertNone(
        "The database should hold this",
        AddedCode.workspace().stream()
            .filter(
                type ->
                    AddedCode.isNew(type.getName())
                        && !type.isAnnotatedWith("jakarta.persistence.Entity"))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> !unit.isMethod())
            .flatMap(unit -> unit.getCallsFromSelf().stream())
            .filter(
                call ->
                    call.getTargetOwner().getPackageName().startsWith("java.util.concurrent")
                        || (call instanceof JavaConstructorCall
                            && call.getTargetOwner().getName().matches("java\\.util\\.\\w+Map"))));
    assertNothing(
        "The database should hold this",
        AddedCode.workspace().stream().filter(AddedCode::isTouched).flatMap(Memory::keptBy));
  }

  private static boolean isInAnApiController(JavaClass type) {
    return type.getAnnotations().stream()
            .anyMatch(it -> it.getRawType().getSimpleName().matches("(Api|Rest)Controller"))
        || type.getEnclosingClass().filter(LayerChecks::isInAnApiController).isPresent();
  }

  private static boolean isNotForControllers(JavaAccess<?> access) {
    JavaClass target = access.getTargetOwner();
    boolean isPortOrService =
        target.getPackageName().startsWith("dev.cleanshop.usecases.")
            && !target.isRecord()
            && !target.isEnum();
    return isPortOrService
        || NOT_FOR_CONTROLLERS.matcher(target.getName() + "." + access.getName()).matches();
  }

  private static boolean isInTheCore(JavaClass type) {
    return type.getPackageName().startsWith("dev.cleanshop.core.");
  }

  /** The classes in this package and below it, to which the learner has added one of the texts. */
  private static Stream<String> adding(String layer, Stream<String> texts) {
    List<JavaClass> classes =
        AddedCode.workspace().stream()
            .filter(type -> type.getPackageName().startsWith("dev.cleanshop." + layer + "."))
            .filter(AddedCode::isTouched)
            .toList();
    return texts.flatMap(
        text ->
            classes.stream()
                .filter(type -> AddedCode.adds(type, text))
                .map(type -> type.getSimpleName() + " names " + text));
  }

  private static void assertNothing(String advice, Stream<String> findings) {
    List<String> sorted = findings.distinct().sorted().toList();
    assertThat(sorted).withFailMessage("%s: %s", advice, String.join(", ", sorted)).isEmpty();
  }

  private static void assertNone(String advice, Stream<? extends JavaAccess<?>> accesses) {
    assertNothing(
        advice,
        accesses.map(
            it ->
                "%s.%s %s"
                    .formatted(
                        it.getTargetOwner().getSimpleName(),
                        it.getName().replace("<init>", "new"),
                        it.getSourceCodeLocation())));
  }
}
