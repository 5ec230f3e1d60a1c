package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltException;
import dev.cleanshop.usecases.delivery.DeliveryFault.CarrierUnavailable;
import dev.cleanshop.usecases.delivery.DeliveryFault.CountryNotServed;
import dev.cleanshop.usecases.delivery.DeliveryFault.ParcelTooHeavy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;

class FailureChecks {
  private static final List<RuntimeException> BUGS =
      List.of(
          new RuntimeException("A bug."),
          new NullPointerException("A bug."),
          new IllegalStateException("A bug."),
          new IllegalArgumentException("A bug."),
          new NumberFormatException("A bug."),
          new IllegalStateException("A bug.", new PakvoltException("No answer.")),
          new UncheckedIOException("A bug.", new IOException("A bug.")),
          new NoSuchElementException("A bug."),
          new UnsupportedOperationException("A bug."));

  private final Rig rig = new Rig();

  @Check(step = 3, rule = "Each refusal of Pakvolt becomes one of the shop's faults.")
  void translatesTheStatus() {
    // The status counts, also if the reply lists a service.
    Map<String, String> service = new ScriptedPakvolt.Service(900, 48).asMap();
    for (List<Map<String, String>> services :
        List.of(List.<Map<String, String>>of(), List.of(service))) {
      String reply = services.isEmpty() ? "the status " : "a reply with a service and the status ";
      rig.pakvolt.replies(new LaneReply(LaneReply.NO_LANE, services));
      assertFault(reply + "NO_LANE", new CountryNotServed());
      rig.pakvolt.replies(new LaneReply(LaneReply.OVERWEIGHT, services));
      assertFault(reply + "OVERWEIGHT", new ParcelTooHeavy());
      rig.pakvolt.replies(new LaneReply(LaneReply.BUSY, services));
      assertFault(reply + "BUSY", new CarrierUnavailable());
    }
    assertThat(rig.pakvolt.queries).as("The queries to Pakvolt for six requests").hasSize(6);
  }

  @Check(step = 3, rule = "If Pakvolt does not answer, the fault is CarrierUnavailable.")
  void translatesTheException() {
    rig.pakvolt.offers(new ScriptedPakvolt.Service(1000, 48));
    rig.quote().orElseThrow();
    var silence = new PakvoltException("Pakvolt did not answer.");

    rig.pakvolt.throwsWhenPricing(silence);
    assertFault("a PakvoltException from priceLane", new CarrierUnavailable());
    assertThat(rig.pakvolt.queries).as("The queries to Pakvolt for two requests").hasSize(2);

    rig.pakvolt.throwsWhenOpening(silence);
    assertFault("a PakvoltException from openSession", new CarrierUnavailable());
    assertThat(rig.pakvolt.openings).as("The calls of openSession for three requests").isEqualTo(3);
  }

  @Check(step = 3, rule = "Any other exception is a bug. It must leave the use case unchanged.")
  @Look("Each `catch` and each `Attempts.attempt`, in your adapter and in `QuoteDelivery`.")
  void hidesNoBug() {
    for (RuntimeException bug : BUGS) {
      rig.pakvolt.throwsWhenPricing(bug);
      assertPassedOn(bug, "priceLane");
    }
    for (RuntimeException bug : BUGS) {
      rig.pakvolt.throwsWhenOpening(bug);
      assertPassedOn(bug, "openSession");
    }
  }

  @Check(step = 3, rule = "An unknown status is a bug. The adapter throws, and names the status.")
  void throwsForAnUnknownStatus() {
    for (int status : List.of(1, 13, 40, 43, 74, 76, 200, 429, 500, 503, -7)) {
      rig.pakvolt.replies(
          new LaneReply(status, List.of(new ScriptedPakvolt.Service(900, 48).asMap())));

      assertThat(thrownFor("the status " + status))
          .as("The exception for the status %s", status)
          .isNotInstanceOf(PakvoltException.class)
          .hasMessageContaining(String.valueOf(status));
    }
  }

  @Check(step = 3, rule = "No exception class of the inner modules has a field for the status.")
  @Look("The exception for an unknown status. The status belongs only in its message.")
  void keepsAnUnknownStatusOutside() throws IllegalAccessException {
    rig.pakvolt.refuses(13);
    Throwable thrown = thrownFor("the status 13");

    for (Class<?> type = thrown.getClass(); Design.isNew(type); type = type.getSuperclass()) {
      if (Design.isInLayer(type, "infrastructure")) continue;
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        assertThat(String.valueOf(field.get(thrown)))
            .withFailMessage("%s.%s holds the status.", type.getSimpleName(), field.getName())
            .isNotIn("13", "Optional[13]", "OptionalInt[13]");
      }
    }
  }

  @Check(step = 3, rule = "A service that cannot be read is a bug. The adapter throws.")
  void throwsForAnUnreadableService() {
    Map<String, String> good = new ScriptedPakvolt.Service(900, 48).asMap();
    for (Map<String, String> bad :
        List.of(
            Map.of("svc", "PV_AIR", "amt", "n/a", "hrs", "24"),
            Map.of("svc", "PV_AIR", "amt", "100", "hrs", "n/a"),
            Map.of("svc", "PV_AIR", "amt", "", "hrs", "24"),
            Map.of("svc", "PV_AIR", "amt", "100", "hrs", ""),
            Map.of("svc", "PV_SEA", "amt", "n/a", "hrs", "400"),
            Map.of("svc", "PV_AIR", "amt", "9000", "hrs", "n/a"),
            Map.of("svc", "PV_AIR", "amt", "12.50", "hrs", "24"),
            Map.of("svc", "PV_AIR", "amt", "100", "hrs", "1.5"),
            Map.of("svc", "PV_AIR", "hrs", "24"),
            Map.of("svc", "PV_AIR", "amt", "100"))) {
      rig.pakvolt.replies(new LaneReply(LaneReply.OK, List.of(good, bad)));

      assertThat(thrownFor("the service " + new TreeMap<>(bad)))
          .as("The exception for a service that cannot be read")
          .isNotInstanceOf(PakvoltException.class);
    }
  }

  private void assertFault(String cause, Fault expected) {
    List<Fault> faults = rig.quote().faults();

    assertThat(faults)
        .map(Fault::code)
        .as("The faults after " + cause)
        .containsExactly(expected.code());
    assertThat(faults.get(0).kind())
        .as("The kind of the fault after " + cause)
        .isEqualTo(expected.kind());
    assertThat(VendorWords.in(faults.get(0)))
        .as("Pakvolt's words in the fault that a buyer sees after " + cause)
        .isEmpty();
  }

  private void assertPassedOn(RuntimeException bug, String method) {
    String cause = bug.getClass().getSimpleName() + " from " + method;
    assertThat(thrownFor(cause)).as("What the use case throws after " + cause).isSameAs(bug);
  }

  private Throwable thrownFor(String cause) {
    var outcome = new ArrayList<String>();
    int openings = rig.pakvolt.openings;
    Throwable thrown = catchThrowable(() -> outcome.add(rig.outcome()));
    if (thrown instanceof AssertionError misuse) throw misuse;
    assertThat(outcome)
        .withFailMessage("After %s, nothing was thrown. The answer was %s.", cause, outcome)
        .isEmpty();
    assertThat(rig.lastCrossing().thrown())
        .withFailMessage(
            "After %s, your adapter must throw, and the use case must let that exception pass.",
            cause)
        .containsSame(thrown);
    assertThat(rig.pakvolt.openings - openings)
        .as("The calls of openSession after " + cause)
        .isEqualTo(1);
    return thrown;
  }
}
