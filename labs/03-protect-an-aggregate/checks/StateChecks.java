package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.History;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderEvent.TrackingNumberCorrected;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.labs.kit.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the constructor every combination of price, history, payment and tracking number. */
class StateChecks {

  private static final PaymentId PAYMENT = PaymentId.random();
  private static final OrderEvent FORGED = new StatusReached(SHIPPED);

  /** An order may have no events, and it may have the same event twice. */
  private static final List<List<OrderEvent>> EVENT_LISTS =
      List.of(
          List.of(),
          SampleOrders.EARLIER_EVENTS,
          List.of(new TrackingNumberCorrected(), new TrackingNumberCorrected()));

  private record State(
      Placement placement, Quote quote, History history, boolean paid, boolean tracked) {
    Order build(List<OrderEvent> events) {
      return new Order(placement, quote, history, payment(), trackingNumber(), events);
    }

    Optional<PaymentId> payment() {
      return paid ? Optional.of(PAYMENT) : Optional.empty();
    }

    Optional<String> trackingNumber() {
      return tracked ? Optional.of("Track 1") : Optional.empty();
    }

    boolean isValid() {
      if (tracked != history.reached(SHIPPED).isPresent()) return false;
      boolean needsCharge = placement.paymentMethod() == CARD && !quote.total().equals(Money.ZERO);
      if (!needsCharge || history.status() == CANCELLED) return !paid;
      return paid || history.status() == PENDING;
    }

    @Override
    public String toString() {
      return "an order by %s with a subtotal of %s and a total of %s that was %s, %s a payment and %s a tracking number"
          .formatted(
              placement.paymentMethod(),
              quote.subtotal(),
              quote.total(),
              history.entries().stream().map(History.Entry::status).toList(),
              paid ? "with" : "without",
              tracked ? "with" : "without");
    }
  }

  @Check(step = 4, rule = "The constructor refuses every state that breaks an invariant.")
  void everyInvalidStateIsRefused() {
    for (State state : allStates()) {
      if (state.isValid()) continue;
      for (List<OrderEvent> events : EVENT_LISTS) {
        Throwable thrown = catchThrowable(() -> state.build(events));
        assertThat(thrown)
            .withFailMessage("The constructor should throw IllegalArgumentException for %s.", state)
            .isInstanceOf(IllegalArgumentException.class);
        assertThat(thrown.getMessage())
            .withFailMessage(
                "The exception for %s has no message. Say which rule is broken.", state)
            .isNotBlank();
      }
    }
  }

  @Check(step = 4, rule = "The constructor accepts every other state as it is.", guard = true)
  void everyValidStateIsAccepted() {
    for (State state : validStates()) {
      for (List<OrderEvent> events : EVENT_LISTS) {
        assertThat(catchThrowable(() -> state.build(events)))
            .withFailMessage("The constructor should accept %s.", state)
            .isNull();
        Order order = state.build(events);
        assertThat(order.payment()).as("The payment of %s", state).isEqualTo(state.payment());
        assertThat(order.trackingNumber())
            .as("The tracking number of %s", state)
            .isEqualTo(state.trackingNumber());
        assertThat(order.events()).as("The events of %s", state).isEqualTo(events);
      }
    }
  }

  @Check(
      step = 4,
      rule = "An order that was never shipped has no tracking number, not even a blank one.")
  void aBlankTrackingNumberIsRefused() {
    for (State state : validStates()) {
      if (state.tracked()) continue;
      for (String blank : List.of("", " ")) {
        assertThat(
                catchThrowable(
                    () ->
                        new Order(
                            state.placement(),
                            state.quote(),
                            state.history(),
                            state.payment(),
                            Optional.of(blank),
                            List.of())))
            .withFailMessage(
                "The constructor should refuse the tracking number \"%s\" for an order that is %s.",
                blank, state.history().status())
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  @Check(step = 4, rule = "Whoever gave an order its list of events cannot change it afterwards.")
  void theEventsAreTheOrdersOwn() {
    for (State state : validStates()) {
      for (List<OrderEvent> events : EVENT_LISTS) {
        var given = new ArrayList<>(events);
        Order order = state.build(given);

        given.add(FORGED);

        assertThat(order.events())
            .as("The events of %s, after the caller added to the list", state)
            .isEqualTo(events);
      }
    }
  }

  @Check(step = 4, rule = "Whoever reads an order's list of events cannot change it.")
  void theEventsCannotBeChangedFromOutside() {
    for (State state : validStates()) {
      for (List<OrderEvent> events : EVENT_LISTS) {
        Order order = state.build(new ArrayList<>(events));

        // The list may refuse, or it may be a copy. Both keep the order safe.
        catchThrowable(() -> order.events().set(0, FORGED));
        catchThrowable(() -> order.events().add(FORGED));

        assertThat(order.events())
            .as("The events of %s, after a caller changed events()", state)
            .isEqualTo(events);
      }
    }
  }

  private static List<State> validStates() {
    return allStates().stream().filter(State::isValid).toList();
  }

  private static List<State> allStates() {
    var states = new ArrayList<State>();
    for (PaymentMethod method : PaymentMethod.values()) {
      Placement placement = anOrder(method, aLine("LAPTOP")).placement();
      for (Quote quote : SampleOrders.quotes()) {
        for (History history : SampleOrders.histories()) {
          states.add(new State(placement, quote, history, false, false));
          states.add(new State(placement, quote, history, false, true));
          states.add(new State(placement, quote, history, true, false));
          states.add(new State(placement, quote, history, true, true));
        }
      }
    }
    return states;
  }
}
