package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.BarePipeline;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.delivery.QuoteDelivery;
import dev.cleanshop.usecases.pipeline.Caller;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The learner's use case and adapters, with a scripted Pakvolt and a recorder at each port. */
final class Rig {
  final ScriptedPakvolt pakvolt = new ScriptedPakvolt();
  final List<Crossing> crossings = new ArrayList<>();
  final QuoteDelivery useCase;

  private final InMemoryShop shop = new InMemoryShop();
  private final List<Class<?>> ports = Design.ports();
  private final Map<Class<?>, Object> built = new HashMap<>();
  private UnaryOperator<Object> onTheWayBack = UnaryOperator.identity();

  Rig() {
    Design.adapters();
    this.useCase = build(QuoteDelivery.class);
  }

  private <T> T build(Class<T> type) {
    if (!built.containsKey(type)) {
      var parts = new ArrayList<Object>(List.of(pakvolt, shop.currency, shop.clock));
      var carriers = new ArrayList<Object>();
      for (Class<?> contract : Design.interfacesFor(type)) {
        Object target = build(Design.implementationOf(contract));
        Object part = ports.contains(contract) ? recorded(contract, target) : target;
        parts.add(part);
        if (Design.usesPakvolt(target.getClass())) carriers.add(part);
      }
      // A use case that is ready for a second carrier asks for a list of them.
      parts.add(carriers);
      built.put(type, new Wiring(parts.toArray()).make(type));
    }
    return type.cast(built.get(type));
  }

  /** Asks for a parcel of 2000 grams to Germany. */
  Result<QuoteDelivery.DeliveryView> quote() {
    return quote("DE", 2000);
  }

  Result<QuoteDelivery.DeliveryView> quote(String country, long grams) {
    crossings.clear();
    return new BarePipeline(shop)
        .send(useCase, new QuoteDelivery.Input(country, grams), new Caller.Anonymous());
  }

  /** The offer in words, or the codes of the faults. */
  String outcome() {
    return outcome("DE", 2000);
  }

  String outcome(String country, long grams) {
    return quote(country, grams)
        .map(view -> new Money(view.price()) + " in " + view.days() + " days")
        .orElseGet(faults -> String.join(", ", faults.stream().map(Fault::code).toList()));
  }

  /** Sends a request, and returns the call of a port in which the adapter asked Pakvolt. */
  Crossing crossing() {
    quote();
    return lastCrossing();
  }

  Crossing lastCrossing() {
    List<Crossing> asking = crossings.stream().filter(Crossing::askedPakvolt).toList();
    assertThat(asking.size())
        .as("The calls of your port that reach Pakvolt, in one request")
        .isEqualTo(1);
    return asking.get(0);
  }

  void changeEachAnswer(UnaryOperator<Object> change) {
    onTheWayBack = change;
  }

  private Object recorded(Class<?> port, Object adapter) {
    return Proxy.newProxyInstance(
        port.getClassLoader(),
        new Class<?>[] {port},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) return method.invoke(adapter, arguments);
          return adapter
                  .getClass()
                  .getMethod(method.getName(), method.getParameterTypes())
                  .isDefault()
              ? InvocationHandler.invokeDefault(proxy, method, arguments)
              : record(adapter, method, arguments);
        });
  }

  private Object record(Object adapter, Method method, Object[] arguments) throws Throwable {
    List<Object> question = Crossing.partsOf(arguments);
    int openings = pakvolt.openings;
    Set<String> sessions = Set.copyOf(pakvolt.openSessions);
    Object answer;
    Throwable thrown = null;
    try {
      method.setAccessible(true);
      answer = method.invoke(adapter, arguments);
    } catch (InvocationTargetException failure) {
      thrown = failure.getCause();
      answer = thrown;
    }
    if (thrown instanceof AssertionError misuse) throw misuse;
    assertThat(sessions.containsAll(pakvolt.openSessions))
        .withFailMessage(
            "A session is still open after %s has %s. Sessions are Pakvolt's idea, so each one must end inside the call of the port that opened it.",
            method.getName(),
            thrown == null ? "returned" : "thrown " + thrown.getClass().getSimpleName())
        .isTrue();
    crossings.add(
        new Crossing(
            adapter.getClass(),
            pakvolt.openings > openings,
            question,
            Crossing.partsOf(answer),
            Optional.ofNullable(thrown)));
    if (thrown != null) throw thrown;
    return onTheWayBack.apply(answer);
  }
}
