package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.pakvolt.PakvoltClient;
import dev.cleanshop.usecases.delivery.QuoteDelivery;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the learner's ports and adapters, whatever their names are. */
final class Design {
  /** The classes that the shop itself does not have, each with its module. */
  private static final Map<Class<?>, String> NEW_CLASSES = findNewClasses();

  private Design() {}

  private static Map<Class<?>, String> findNewClasses() {
    var modules = new HashMap<Class<?>, String>();
    for (Source source :
        Source.in("shop-core", "shop-usecases", "shop-infrastructure", "shop-web")) {
      if (source.isNew()) source.classes().forEach(type -> modules.put(type, source.module()));
    }
    return modules;
  }

  static boolean isNew(Class<?> type) {
    return NEW_CLASSES.containsKey(type);
  }

  /** Whether the class is in this layer's module, and also in this layer's packages. */
  static boolean isInLayer(Class<?> type, String layer) {
    return type.getName().startsWith("dev.cleanshop." + layer + ".")
        && (!isNew(type) || NEW_CLASSES.get(type).equals("shop-" + layer));
  }

  /**
   * The new interfaces that lead out of the use case, directly or through a class that helps it.
   */
  static List<Class<?>> ports() {
    List<Class<?>> ports =
        needsOf(QuoteDelivery.class, Design::isHelper).stream()
            .filter(Design::isOwnInterface)
            .filter(type -> !isImplementedInside(type))
            .toList();
    assertThat(ports)
        .withFailMessage(
            "The constructor of QuoteDelivery must ask for a port: an interface that you have written, for an adapter to implement.")
        .isNotEmpty();
    return ports;
  }

  /** The classes that implement the ports. At least one of them uses Pakvolt. */
  static List<Class<?>> adapters() {
    List<Class<?>> adapters = ports().stream().<Class<?>>map(Design::implementationOf).toList();
    assertThat(adapters)
        .withFailMessage(
            "Your adapter must take a PakvoltClient in its constructor. The checks found only %s.",
            namesOf(adapters))
        .anyMatch(Design::usesPakvolt);
    return adapters;
  }

  static Class<?> implementationOf(Class<?> contract) {
    List<Class<?>> all = implementationsOf(contract);
    List<Class<?>> withPakvolt = all.stream().filter(Design::usesPakvolt).toList();
    List<Class<?>> found = withPakvolt.isEmpty() ? all : withPakvolt;
    assertThat(found)
        .withFailMessage(
            "One class must implement %s. The checks found %s.",
            contract.getSimpleName(), found.isEmpty() ? "none" : namesOf(found))
        .hasSize(1);
    return found.get(0);
  }

  static boolean usesPakvolt(Class<?> type) {
    return needsOf(type, any -> true).contains(PakvoltClient.class);
  }

  /** The learner's interfaces that must have an implementation before this class can be built. */
  static List<Class<?>> interfacesFor(Class<?> type) {
    return needsOf(type).stream().filter(Design::isOwnInterface).toList();
  }

  private static boolean isOwnInterface(Class<?> type) {
    return type.isInterface() && isNew(type) && type != PakvoltClient.class;
  }

  private static boolean isImplementedInside(Class<?> contract) {
    List<Class<?>> all = implementationsOf(contract);
    return !all.isEmpty() && all.stream().allMatch(Design::isHelper);
  }

  private static boolean isHelper(Class<?> type) {
    return (isInLayer(type, "core") || isInLayer(type, "usecases"))
        && !needsOf(type).contains(PakvoltClient.class);
  }

  /** Leaves out a decorator, which only wraps another implementation. */
  private static List<Class<?>> implementationsOf(Class<?> contract) {
    return NEW_CLASSES.keySet().stream()
        .filter(
            type -> contract.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
        .filter(type -> !needsOf(type).contains(contract))
        .toList();
  }

  /** The class, what its constructors ask for, and so on. An interface ends the search. */
  private static Set<Class<?>> needsOf(Class<?> type) {
    var needs = new LinkedHashSet<Class<?>>();
    addNeeds(type, needs);
    return needs;
  }

  /** The same, but the search goes on in the chosen implementations of each interface. */
  private static Set<Class<?>> needsOf(Class<?> type, Predicate<Class<?>> chosen) {
    var needs = new ArrayList<>(needsOf(type));
    for (int next = 0; next < needs.size(); next++) {
      if (!isOwnInterface(needs.get(next))) continue;
      implementationsOf(needs.get(next)).stream()
          .filter(chosen)
          .flatMap(implementation -> needsOf(implementation).stream())
          .filter(need -> !needs.contains(need))
          .forEach(needs::add);
    }
    return new LinkedHashSet<>(needs);
  }

  private static void addNeeds(Type type, Set<Class<?>> needs) {
    if (type instanceof ParameterizedType generic) {
      addNeeds(
          generic.getRawType() == List.class
              ? generic.getActualTypeArguments()[0]
              : generic.getRawType(),
          needs);
    } else if (type instanceof Class<?> plain && needs.add(plain) && isNew(plain)) {
      for (Constructor<?> constructor : plain.getDeclaredConstructors()) {
        Stream.of(constructor.getGenericParameterTypes()).forEach(need -> addNeeds(need, needs));
      }
    }
  }

  static List<String> namesOf(Collection<Class<?>> types) {
    return types.stream().map(Class::getSimpleName).sorted().toList();
  }
}
