package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.order.OrderView;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Repeats a request in new surroundings, and lets something go wrong a little later each time. */
final class Mishaps {
  private Mishaps() {}

  record Interrupted(Surroundings after, Result<OrderView> result) {}

  record Broken(Surroundings after, String call) {}

  /** Lets another request come first, once for each transaction that finds the order pending. */
  static List<Interrupted> interruptEachTransaction(
      Supplier<Surroundings> start,
      Function<Surroundings, Result<OrderView>> request,
      Consumer<Surroundings> otherRequest) {
    var runs = new ArrayList<Interrupted>();
    while (true) {
      Surroundings around = start.get();
      var happened = new AtomicBoolean();
      afterTransactions(
          runs.size(),
          around,
          () -> {
            happened.set(around.stored().status() == PENDING);
            if (happened.get()) otherRequest.accept(around);
          });
      Result<OrderView> result = request.apply(around);
      if (!happened.get()) return runs;
      runs.add(new Interrupted(around, result));
    }
  }

  private static void afterTransactions(int count, Surroundings around, Runnable action) {
    around.beforeTheNextTransaction =
        count == 0 ? action : () -> afterTransactions(count - 1, around, action);
  }

  /** Lets each call of a port throw an exception, and expects it to come out of the request. */
  static List<Broken> breakEachCall(PaymentMethod method, Consumer<Surroundings> request) {
    return Stream.of(
            new IllegalStateException("A port is broken"),
            new IllegalArgumentException("A port is broken"),
            new NoSuchElementException("A port is broken"))
        .flatMap(outage -> breakEachCall(method, request, outage).stream())
        .toList();
  }

  private static List<Broken> breakEachCall(
      PaymentMethod method, Consumer<Surroundings> request, RuntimeException outage) {
    var runs = new ArrayList<Broken>();
    while (true) {
      var around = new Surroundings(method);
      var calls = new ArrayList<String>();
      int broken = runs.size();
      around.onCall =
          call -> {
            calls.add(call);
            if (calls.size() == broken + 1) throw outage;
          };

      Throwable thrown = catchThrowable(() -> request.accept(around));

      if (calls.size() <= broken) {
        if (thrown != null) {
          throw new AssertionError("The request failed, although every port worked.", thrown);
        }
        return runs;
      }
      assertThat(thrown)
          .withFailMessage(
              "The call '%s' threw an exception, and the use case did not pass it on.",
              calls.get(broken))
          .isSameAs(outage);
      runs.add(new Broken(around, calls.get(broken)));
    }
  }
}
