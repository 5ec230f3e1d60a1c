package dev.cleanshop.labs.checks;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What all buyers share: the controller, the objects in its fields, and the new static fields. */
final class SharedState {
  private final Map<String, String> fields = new TreeMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private SharedState() {}

  /** The content of each field as text, by a name such as {@code Pricing.amounts}. */
  static Map<String, String> of(Object controller) {
    var state = new SharedState();
    state.describe(controller);
    Code.ofTheCheckout().stream()
        .map(
            type -> ClassUtils.resolveClassName(type.getName(), SharedState.class.getClassLoader()))
        .forEach(type -> state.read(type, null));
    state.fields.remove("ShoppingCartController.takings");
    return state.fields;
  }

  /** Reads the fields of the object, or the static fields if there is no object. */
  private void read(Class<?> type, @Nullable Object object) {
    for (Field field : type.getDeclaredFields()) {
      if (field.isSynthetic() || Modifier.isStatic(field.getModifiers()) != (object == null)) {
        continue;
      }
      ReflectionUtils.makeAccessible(field);
      String content = describe(ReflectionUtils.getField(field, object));
      fields.merge(type.getSimpleName() + "." + field.getName(), content, String::concat);
    }
  }

  /** A library's object, such as a logger, may change inside. So only its identity counts. */
  private String describe(@Nullable Object value) {
    if (value == null || isPlain(value)) return Arrays.deepToString(new Object[] {value});
    if (value instanceof Map<?, ?> map) return describe(map.keySet()) + describe(map.values());
    if (value instanceof Collection<?> all) {
      return all.stream().map(this::describeElement).toList().toString();
    }
    if (value instanceof AtomicReference<?> reference) return describe(reference.get());
    if (Code.contains(value.getClass()) && seen.add(value)) read(value.getClass(), value);
    return "@" + System.identityHashCode(value);
  }

  /** A record is a value, so a change belongs to the field that has the collection. */
  private String describeElement(@Nullable Object element) {
    return element instanceof Record ? element.toString() : describe(element);
  }

  private static boolean isPlain(Object value) {
    return value.getClass().isArray()
        || Stream.of(Number.class, Boolean.class, CharSequence.class, Temporal.class)
            .anyMatch(type -> type.isInstance(value));
  }
}
