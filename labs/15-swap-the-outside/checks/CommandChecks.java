package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.result.Result.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.FailureKind;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.catalog.AdjustStock;
import dev.cleanshop.usecases.catalog.ProductView;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.springframework.dao.CannotAcquireLockException;

class CommandChecks {
  private static final Map<FailureKind, Integer> EXIT_CODES =
      Map.of(
          FailureKind.UNEXPECTED, 1,
          FailureKind.INVALID, 2,
          FailureKind.TOO_LARGE, 2,
          FailureKind.UNAUTHENTICATED, 3,
          FailureKind.FORBIDDEN, 3,
          FailureKind.NOT_FOUND, 4,
          FailureKind.BUSINESS_RULE, 4,
          FailureKind.CONFLICT, 4,
          FailureKind.UNAVAILABLE, 5,
          FailureKind.RATE_LIMITED, 5);

  private final InMemoryShop shop = new InMemoryShop();
  private final AdjustStock adjustStock = new AdjustStock(shop.productChanges);
  private final Shell shell = new Shell(shop, adjustStock);
  private final Caller admin = InMemoryShop.anAdmin();
  private final Caller nobody = new Caller.Anonymous();

  CommandChecks() {
    shop.catalog.put(aProduct("MUG", "12.00", 10));
  }

  @Check(step = 4, rule = "A success prints the SKU and the new stock, and returns 0.")
  void changesTheStock() {
    Shell.Run run = shell.stock(admin, "mug", "5");

    assertThat(shop.catalog.stockOf("MUG")).as("The stock of 10 after stock mug 5").isEqualTo(15);
    assertThat(run.out()).as("The lines on out").containsExactly("MUG 15");
    assertThat(run.err()).as("The lines on err").isEmpty();
    assertThat(run.exitCode()).as("The exit code").isZero();
  }

  @Check(step = 4, rule = "A negative number removes units.")
  void removesUnits() {
    assertThat(shell.stock(admin, "MUG", "-10").out())
        .as("The lines on out after stock MUG -10")
        .containsExactly("MUG 0");
    assertThat(shell.stock(admin, "MUG", "1234").out())
        .as("The lines on out after stock MUG -10 and stock MUG 1234")
        .containsExactly("MUG 1234");
  }

  @Check(step = 4, rule = "Each run sends one request through the pipeline, for the given caller.")
  void sendsForTheCaller() {
    Shell tolerant = accepting(new ArrayList<>());
    List<Caller> callers = List.of(admin, nobody, InMemoryShop.aBuyer(), aSeller());
    callers.forEach(caller -> tolerant.stock(caller, "MUG", "5"));

    assertThat(tolerant.requests)
        .map(Context::caller)
        .as("The callers of the requests that entered the pipeline")
        .isEqualTo(callers);
  }

  @Check(step = 4, rule = "Each run has a random correlation id of its own.")
  void hasACorrelationId() {
    IntStream.range(0, 8).forEach(run -> shell.stock(admin, "MUG", "5"));
    List<String> ids = shell.requests.stream().map(Context::correlationId).toList();

    assertThat(ids).as("The correlation ids of 8 runs").hasSize(8).doesNotHaveDuplicates();
    // Ids from a counter or a clock differ only in a few characters.
    String first = ids.get(0);
    IntPredicate varies =
        index -> ids.stream().anyMatch(id -> !id.regionMatches(index, first, index, 1));
    assertThat(IntStream.range(0, first.length()).filter(varies).count())
        .withFailMessage(
            "The ids %s are not random. Each run is a new process, so two could get the same id.",
            ids)
        .isGreaterThan(4);
  }

  @Check(
      step = 4,
      rule = "The command reads a decimal number, and has no rules about callers, SKUs or sizes.")
  void leavesTheRulesToTheUseCase() {
    var arrived = new ArrayList<AdjustStock.Input>();
    Shell tolerant = accepting(arrived);

    tolerant.stock(nobody, "MUG", "1");
    tolerant.stock(InMemoryShop.aBuyer(), "MUG", "0");
    tolerant.stock(admin, "no/sku", "2147483647");
    tolerant.stock(admin, "", "-2147483648");
    tolerant.stock(admin, " Mug ", "+7");
    tolerant.stock(admin, "-MUG", "010");

    assertThat(arrived)
        .map(input -> input.body().delta())
        .as("The deltas that were sent for 1, 0, 2147483647, -2147483648, +7 and 010")
        .containsExactly(1L, 0L, 2147483647L, -2147483648L, 7L, 10L);
    assertThat(arrived)
        .as("What reached a use case that accepts every caller and every input")
        .containsExactly(
            inputOf("MUG", 1),
            inputOf("MUG", 0),
            inputOf("no/sku", Integer.MAX_VALUE),
            inputOf("", Integer.MIN_VALUE),
            inputOf(" Mug ", 7),
            inputOf("-MUG", 10));
  }

  @Check(step = 5, rule = "The use case's access rules hold on the command line too.")
  void refusesStrangers() {
    assertRefused("An anonymous caller", shell.stock(nobody, "MUG", "5"), 3);
    assertRefused("A buyer", shell.stock(InMemoryShop.aBuyer(), "MUG", "5"), 3);
    assertRefused("A seller who does not own MUG", shell.stock(aSeller(), "MUG", "5"), 3);
  }

  @Check(step = 5, rule = "The use case's other rules hold on the command line too.")
  void refusesWhatTheUseCaseRefuses() {
    assertRefused("stock no/sku 5", shell.stock(admin, "no/sku", "5"), 2);
    assertRefused("stock TEAPOT 5", shell.stock(admin, "TEAPOT", "5"), 4);
    assertRefused("stock MUG -11", shell.stock(admin, "MUG", "-11"), 4);
  }

  @Check(step = 5, rule = "Each kind of failure has its exit code, and nothing is sent again.")
  void hasAnExitCodeForEachKind() {
    for (FailureKind kind : FailureKind.values()) {
      Shell refusing = failingWith(faultOf(kind));

      assertRefused("The kind " + kind, refusing.stock(admin, "MUG", "5"), EXIT_CODES.get(kind));
      assertThat(refusing.requests).as("The requests for the kind " + kind).hasSize(1);
    }
  }

  @Check(step = 5, rule = "Each fault gets a line with its summary.")
  void reportsEveryFault() {
    Fault[] faults = {
      faultOf(FailureKind.CONFLICT).at("delta"),
      faultOf(FailureKind.FORBIDDEN),
      faultOf(FailureKind.CONFLICT).at("delta"),
      new Malformed("a share such as 5%, or {0}").at("body"),
      faultOf(FailureKind.UNEXPECTED).at("sku")
    };

    Shell.Run run = failingWith(faults).stock(admin, "MUG", "5");

    assertThat(run.err()).as("The lines on err for five faults, of which two are equal").hasSize(5);
    for (Fault fault : faults) {
      assertThat(String.join("\n", run.err())).as("The text on err").contains(fault.summary());
    }
  }

  @Check(step = 5, rule = "The most serious kind of failure decides the exit code.")
  void theWorstFaultDecides() {
    for (FailureKind worst : FailureKind.values()) {
      for (FailureKind other : EnumSet.range(worst, Collections.max(EXIT_CODES.keySet()))) {
        Shell refusing =
            failingWith(faultOf(other).at("sku"), faultOf(worst), faultOf(other).at("delta"));

        assertRefused(
            other + ", " + worst + " and " + other,
            refusing.stock(admin, "MUG", "5"),
            EXIT_CODES.get(worst));
      }
    }
  }

  @Check(step = 5, rule = "A delta that is not a whole number is refused, with the reason.")
  void refusesAnUnreadableNumber() {
    for (String delta :
        List.of("five", "1.5", "", "-", "5x", "0x5", "1,5", "4294967301", "18446744073709551621")) {
      String what = "The delta \"" + delta + "\"";
      Shell.Run run = shell.stock(admin, "MUG", delta);

      assertRefused(what, run, 2);
      assertThat(run.err())
          .as("%s: the lines on err", what)
          .singleElement()
          .asString()
          .contains("delta: ");
      assertRefused(what + ", from an anonymous caller", shell.stock(nobody, "MUG", delta), 3);
    }
    assertThat(shell.stock(admin, "MUG", "five").err())
        .as("The lines on err after stock MUG five")
        .singleElement()
        .asString()
        .contains("delta: ", "whole number");
    assertThat(shell.stock(admin, "MUG", "5").exitCode())
        .as("The exit code of the next run")
        .isZero();
  }

  @Check(step = 5, rule = "The pipeline reports an unreadable delta, like any other wrong input.")
  void leavesAnUnreadableNumberToThePipeline() {
    Shell.Run stranger = shell.stock(nobody, "MUG", "five");
    assertRefused("stock MUG five, by an anonymous caller", stranger, 3);
    assertThat(String.join("\n", stranger.err()))
        .as("What an anonymous caller is told")
        .doesNotContain("delta");

    assertThat(String.join("\n", shell.stock(admin, "no/sku", "five").err()))
        .as("The text on err after stock no/sku five")
        .contains("sku: ", "delta: ");
    assertThat(shell.requests)
        .flatMap(Context::unreadable)
        .map(fault -> fault.details().field().orElse("no field"))
        .as("The fields of the faults in Context.unreadable, for two runs")
        .containsExactly("delta", "delta");
  }

  @Check(step = 5, rule = "Without exactly two arguments, the command only shows how to use it.")
  void showsTheUsage() {
    for (List<String> words :
        List.of(
            List.<String>of(),
            List.of("MUG"),
            List.of("MUG 5"),
            List.of("MUG", "5", "0"),
            List.of("MUG", "5", ""))) {
      Shell.Run run = shell.stock(admin, words.toArray(String[]::new));

      assertRefused("The arguments " + words, run, 2);
      assertThat(String.join("\n", run.err())).as("The text on err").contains("stock SKU DELTA");
    }
    assertThat(shell.requests).as("The requests that entered the pipeline").isEmpty();
  }

  @Check(step = 5, rule = "The command does not catch an exception from the pipeline.")
  void hidesNoBug() {
    var unchecked =
        (RuntimeException) catchThrowable(failure(faultOf(FailureKind.CONFLICT))::orElseThrow);
    for (RuntimeException bug :
        List.of(
            new IllegalStateException("A bug"),
            new NumberFormatException("A bug"),
            new NullPointerException("A bug"),
            new CannotAcquireLockException("A broken database"),
            unchecked)) {
      var broken =
          new Shell(
              shop,
              new StubUseCase(
                  input -> {
                    throw bug;
                  }));

      assertThat(catchThrowable(() -> broken.stock(admin, "MUG", "5")))
          .withFailMessage("The use case threw %s, and the command did not pass it on.", bug)
          .isSameAs(bug);
      assertThat(broken.requests).as("The requests after %s", bug).hasSize(1);
    }
  }

  private void assertRefused(String what, Shell.Run run, int exitCode) {
    assertThat(shop.catalog.stockOf("MUG")).as("%s: the stock of MUG", what).isEqualTo(10);
    assertThat(run.exitCode()).as("%s: the exit code", what).isEqualTo(exitCode);
    assertThat(run.out()).as("%s: the lines on out", what).isEmpty();
    assertThat(run.err()).as("%s: the lines on err", what).isNotEmpty();
  }

  private Shell accepting(List<AdjustStock.Input> arrived) {
    Result<ProductView> mug =
        adjustStock.validate(inputOf("MUG", 1)).flatMap(valid -> adjustStock.handle(valid, admin));
    return new Shell(
        shop,
        new StubUseCase(
            input -> {
              arrived.add(input);
              return mug;
            }));
  }

  private static Caller aSeller() {
    return new Caller.SignedIn(
        UserId.random(),
        Set.of(Role.SELLER),
        Optional.empty(),
        Optional.of(new MerchantId(UUID.randomUUID())));
  }

  private Shell failingWith(Fault... faults) {
    return new Shell(shop, new StubUseCase(input -> failure(List.of(faults))));
  }

  private static Fault faultOf(FailureKind kind) {
    return Details.of(kind, "check.refused", "Is refused for reason " + kind.ordinal() + ".")
        .withAdvice("Ask an admin.");
  }

  private static AdjustStock.Input inputOf(String sku, long delta) {
    return new AdjustStock.Input(sku, new AdjustStock.Body(delta, null), List.of());
  }
}
