package dev.cleanshop.labs.checks;

import dev.cleanshop.core.result.Result;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.springframework.util.ReflectionUtils;

/** Reverses each collection in an answer of the port, as another carrier might order it. */
final class ReversedLists {
  private ReversedLists() {}

  static Object of(Object value) {
    if (value instanceof Result<?> result) return result.map(ReversedLists::of);
    if (value instanceof Optional<?> optional) return optional.map(ReversedLists::of);
    if (value instanceof List<?> list) return reversed(list);
    if (value instanceof Set<?> set) return new LinkedHashSet<>(reversed(set));
    if (value instanceof Collection<?> many) return reversed(many);
    if (value instanceof Object[] array) {
      return reversed(Arrays.asList(array)).toArray(array.clone());
    }
    if (value instanceof Map<?, ?> map) {
      var copy = new LinkedHashMap<Object, Object>();
      reversed(map.keySet()).forEach(key -> copy.put(key, map.get(key)));
      return copy;
    }
    return ofOwnType(value);
  }

  private static List<Object> reversed(Collection<?> many) {
    var reversed = new ArrayList<Object>(many);
    Collections.reverse(reversed);
    return reversed;
  }

  private static Object ofOwnType(Object value) {
    if (value == null || value instanceof Enum || !Design.isNew(value.getClass())) return value;
    if (value instanceof Record) return ofRecord(value);
    for (Field field : Crossing.fieldsOf(value.getClass())) {
      field.setAccessible(true);
      ReflectionUtils.setField(field, value, of(Crossing.read(field, value)));
    }
    return value;
  }

  private static Object ofRecord(Object value) {
    Class<?> type = value.getClass();
    RecordComponent[] components = type.getRecordComponents();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          Stream.of(components)
              .map(component -> of(ReflectionSupport.invokeMethod(component.getAccessor(), value)))
              .toArray());
    } catch (ReflectiveOperationException thrown) {
      throw new AssertionError(type.getSimpleName() + " needs its list in one order.", thrown);
    }
  }
}
