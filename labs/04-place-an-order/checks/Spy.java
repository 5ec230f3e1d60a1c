package dev.cleanshop.labs.checks;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands in front of a fake. It records the calls, and can make one method throw. */
final class Spy<T> {
  private final List<String> calls = new ArrayList<>();
  private final Map<String, RuntimeException> broken = new HashMap<>();
  private final T port;

  Spy(Class<T> type, T fake) {
    port =
        type.cast(
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> call(fake, method, arguments)));
  }

  T port() {
    return port;
  }

  /** The names of the methods that were called, in order. */
  List<String> calls() {
    return List.copyOf(calls);
  }

  /** From now on, the method throws the exception that this returns. */
  RuntimeException breakAt(String method) {
    return broken.computeIfAbsent(
        method, name -> new IllegalStateException("The database is down."));
  }

  void repair() {
    broken.clear();
  }

  private Object call(T fake, Method method, Object[] arguments) throws Throwable {
    calls.add(method.getName());
    if (broken.containsKey(method.getName())) throw broken.get(method.getName());
    try {
      return method.invoke(fake, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }
}
