package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.pakvolt.LaneQuery;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltException;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.delivery.DeliveryFault.NoDeliveryInTime;
import dev.cleanshop.usecases.delivery.QuoteDelivery;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

class AdapterChecks {
  private final Rig rig = new Rig();

  private String offerAmong(ScriptedPakvolt.Service... services) {
    rig.pakvolt.offers(services);
    return rig.outcome();
  }

  private static ScriptedPakvolt.Service service(int cents, int hours) {
    return new ScriptedPakvolt.Service(cents, hours);
  }

  @Check(step = 2, rule = "The adapter belongs to the infrastructure layer.")
  void theAdapterIsOutside() {
    for (Class<?> adapter : Design.adapters()) {
      assertThat(Design.isInLayer(adapter, "infrastructure"))
          .withFailMessage(
              "%s must be in the module shop-infrastructure, in a package under dev.cleanshop.infrastructure.",
              adapter.getName())
          .isTrue();
    }
  }

  @Check(step = 2, rule = "Each request asks Pakvolt once, with the weight rounded up to ounces.")
  void translatesTheQuestion() {
    rig.pakvolt.offers(service(1000, 48));

    for (long grams : List.of(2000, 2000, 1, 28, 29, 2836)) {
      rig.quote("DE", grams).orElseThrow();
    }
    assertThat(rig.quote("France", 100_000).faults())
        .withFailMessage(
            "Pakvolt would take 100000 grams, but the parcel was refused. Only Pakvolt knows its limits, so always ask it.")
        .isEmpty();

    assertThat(rig.pakvolt.queries)
        .map(query -> query.destination() + " " + query.ounces())
        .as("The queries for 2000, 2000, 1, 28, 29 and 2836 grams to DE, and 100000 to France")
        .containsExactly("DE 71", "DE 71", "DE 1", "DE 1", "DE 2", "DE 101", "FR 3528");
    assertThat(rig.pakvolt.openings).as("The sessions for 7 requests").isEqualTo(7);
  }

  @Check(step = 2, rule = "The weight is converted as exactly as before.")
  @Look("Your adapter. `LaneQuery` has the exact number of grams in an ounce.")
  void convertsExactly() {
    rig.pakvolt.offers(service(1000, 48));

    for (int grams = 1; grams <= 100_000; grams++) {
      double ounces = grams / LaneQuery.GRAMS_PER_OUNCE;
      // A rounded factor shows first where the weight is nearly a whole number of ounces.
      if (Math.abs(ounces - Math.rint(ounces)) > 0.0005) continue;
      rig.pakvolt.queries.clear();
      rig.quote("DE", grams).orElseThrow();
      assertThat(rig.pakvolt.queries)
          .map(LaneQuery::ounces)
          .as("The ounces for %s grams", grams)
          .containsExactly((int) Math.ceil(ounces));
    }
  }

  @Check(
      step = 2,
      rule =
          "The buyer pays 1.50 more than Pakvolt asks. Days are rounded up. A price or time of 0 is valid.")
  @Look("Where your adapter reads the price and the time, and where hours become days.")
  void translatesTheAnswer() {
    assertThat(offerAmong(service(1234, 48)))
        .as("1234 cents, 48 hours")
        .isEqualTo("13.84 in 2 days");
    assertThat(offerAmong(service(5, 49))).as("5 cents, 49 hours").isEqualTo("1.55 in 3 days");
    assertThat(offerAmong(service(1999, 1))).as("1999 cents, 1 hour").isEqualTo("21.49 in 1 days");
    assertThat(offerAmong(service(0, 0))).as("0 cents, 0 hours").isEqualTo("1.50 in 0 days");
    assertThat(offerAmong(service(123_456_789, 97)))
        .as("123456789 cents, 97 hours")
        .isEqualTo("1234569.39 in 5 days");
  }

  @Check(step = 2, rule = "The shop offers the cheapest delivery that takes at most five days.")
  @Look("`QuoteDelivery`, and how your adapter translates hours.")
  void choosesTheCheapestInTime() {
    assertThat(
            offerAmong(service(2000, 24), service(500, 121), service(900, 120), service(1000, 72)))
        .as("Among 20.00 in 24 hours, 5.00 in 121, 9.00 in 120 and 10.00 in 72")
        .isEqualTo("10.50 in 5 days");
    assertInEachOrder("10.51 in 4 days", service(902, 24), service(901, 96), service(903, 48));
  }

  @Check(step = 2, rule = "If two deliveries cost the same, the shop offers the faster one.")
  @Look("`QuoteDelivery`.")
  void prefersTheFaster() {
    assertInEachOrder(
        "10.50 in 2 days", service(900, 96), service(900, 48), service(900, 72), service(950, 24));
  }

  private void assertInEachOrder(String offer, ScriptedPakvolt.Service... services) {
    for (int turn = 0; turn < services.length; turn++) {
      Collections.rotate(Arrays.asList(services), 1);
      assertThat(offerAmong(services)).as("Among %s", List.of(services)).isEqualTo(offer);
    }
  }

  @Check(step = 2, rule = "If no delivery is fast enough, the fault is NoDeliveryInTime.")
  @Look("`QuoteDelivery`, and what your adapter does with an answer that has no services.")
  void refusesSlowDeliveries() {
    String tooSlow = new NoDeliveryInTime().code();

    assertThat(offerAmong(service(500, 121)))
        .as("With one service of 121 hours")
        .isEqualTo(tooSlow);
    assertThat(offerAmong()).as("With the status OK and no services").isEqualTo(tooSlow);
  }

  @Check(
      step = 2,
      rule = "The use case keeps its validation and access rule, and opens no transaction.")
  @Look("`QuoteDelivery`. Only its constructor and `handle` need to change.")
  void keepsTheRestOfTheUseCase() {
    for (long grams : List.of(0, 100_001)) {
      assertThat(rig.quote("Nowhere", grams).faults())
          .map(fault -> fault.details().field().orElse(""))
          .as("The fields that are refused in %s grams to Nowhere", grams)
          .containsExactlyInAnyOrder("country", "grams");
    }
    assertThat(rig.useCase.validate(new QuoteDelivery.Input(null, null)).faults())
        .as("The faults of an input without a country and a weight")
        .hasSize(2);
    assertThat(List.of(new Caller.Anonymous(), InMemoryShop.aBuyer(), InMemoryShop.anAdmin()))
        .withFailMessage("Everybody may ask what a delivery costs.")
        .allMatch(rig.useCase.access()::allows);
    assertThat(rig.useCase.transactional())
        .withFailMessage("QuoteDelivery would keep a transaction open while it waits for Pakvolt.")
        .isFalse();
  }

  @Check(step = 2, rule = "The adapter closes each session that it opens, whatever happens.")
  void closesTheSession() {
    rig.pakvolt.offers(service(1000, 48));
    assertClosedAfter("a success");
    for (int status : List.of(LaneReply.NO_LANE, LaneReply.OVERWEIGHT, LaneReply.BUSY, 13)) {
      rig.pakvolt.refuses(status);
      assertClosedAfter("the status " + status);
    }
    rig.pakvolt.replies(new LaneReply(LaneReply.OK, List.of(Map.of())));
    assertClosedAfter("a service that cannot be read");
    rig.pakvolt.throwsWhenPricing(new PakvoltException("No answer."));
    assertClosedAfter("a PakvoltException");
    rig.pakvolt.throwsWhenPricing(new IllegalStateException("A bug."));
    assertClosedAfter("a bug");
  }

  @Check(step = 2, rule = "Requests can overlap, and each one keeps its own session and data.")
  @Look("The fields of your adapter and of `QuoteDelivery`. All requests share them.")
  void keepsRequestsApart() {
    for (String method : List.of("openSession", "priceLane", "closeSession")) {
      var offers = new ArrayList<String>();
      rig.pakvolt.queries.clear();
      rig.pakvolt.offers(service(1000, 48));
      rig.pakvolt.during(
          method,
          () -> {
            rig.pakvolt.offers(service(700, 72));
            offers.add(rig.outcome("FR", 500));
            rig.pakvolt.offers(service(1000, 48));
          });
      offers.add(rig.outcome());

      String when = "when a request for FR arrives while a request for DE is in " + method;
      assertThat(rig.pakvolt.queries)
          .as("The queries, " + when)
          .containsExactlyInAnyOrder(new LaneQuery("FR", 18), new LaneQuery("DE", 71));
      assertThat(offers)
          .as("The offers, " + when)
          .containsExactly("8.50 in 3 days", "11.50 in 2 days");
    }
  }

  @Check(step = 2, rule = "The use case and the adapter have no lock, and no field that changes.")
  @Look("The fields and methods that are named here. All requests share them.")
  void hasNoState() {
    CodeRules.assertRemembersNothing(theUseCaseAndItsAdapters());
    Locks.assertNoneIn(theUseCaseAndItsAdapters());
  }

  @Check(step = 2, rule = "No transaction is open while the shop waits for Pakvolt.")
  @Look("Each `@Transactional` and each other use of transactions in your code.")
  void opensNoTransaction() {
    assertThat(
            Stream.of(theUseCaseAndItsAdapters())
                .flatMap(type -> CompiledCode.of(type).getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getSimpleName().contains("Transaction"))
                .map(
                    use ->
                        use.getOriginClass().getSimpleName()
                            + " uses "
                            + use.getTargetClass().getSimpleName()))
        .as("The uses of transactions")
        .isEmpty();
  }

  private static Class<?>[] theUseCaseAndItsAdapters() {
    Stream<Class<?>> adapters = Design.adapters().stream().filter(Design::usesPakvolt);
    return Stream.concat(Stream.of(QuoteDelivery.class), adapters).toArray(Class<?>[]::new);
  }

  private void assertClosedAfter(String what) {
    // Step 3 checks what the request returns or throws.
    if (catchThrowable(rig::quote) instanceof AssertionError misuse) throw misuse;
    assertThat(rig.pakvolt.openSessions)
        .withFailMessage("A session is still open after %s.", what)
        .isEmpty();
  }
}
