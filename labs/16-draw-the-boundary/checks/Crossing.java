package dev.cleanshop.labs.checks;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * What crossed a port in one call, taken apart into its smallest values.
 *
 * @param answer what the adapter returned or threw
 */
record Crossing(
    Class<?> adapter,
    boolean askedPakvolt,
    List<Object> question,
    List<Object> answer,
    Optional<Throwable> thrown) {

  /** Stands for an object that has parts, such as a record or a list. */
  record Container(String name) {}

  List<Object> all() {
    return Stream.concat(question.stream(), answer.stream()).toList();
  }

  /** The answer without its amounts and texts: its types, enum constants, flags and fault codes. */
  List<String> shapeOfTheAnswer() {
    return answer.stream()
        .filter(Crossing::isPartOfTheShape)
        .map(part -> part instanceof Fault fault ? fault.code() : part.toString())
        .toList();
  }

  /** The texts in the answer that have no digit, and so are neither an amount nor an id. */
  List<Object> labelsInTheAnswer() {
    return answer.stream()
        .filter(part -> part instanceof String text && text.matches("\\D*"))
        .toList();
  }

  private static boolean isPartOfTheShape(Object part) {
    return Stream.of(Container.class, Enum.class, Boolean.class, Fault.class)
        .anyMatch(type -> type.isInstance(part));
  }

  static List<Object> partsOf(Object value) {
    if (value == null) return List.of();
    if (value instanceof Enum) return List.of(value);
    if (value instanceof Fault) {
      return Stream.concat(Stream.of(value), partsOfObject(value).stream().skip(1)).toList();
    }
    if (value instanceof Result<?> result) {
      return partsOf(result.isFailure() ? result.faults() : result.orElseThrow());
    }
    if (value instanceof Optional<?> optional) return partsOf(optional.stream().toList());
    if (value instanceof Object[] array) return partsOf(Stream.of(array).toList());
    if (value instanceof Collection<?> many) {
      return within(many.size() + " elements", many.stream());
    }
    if (value instanceof Map<?, ?> map) {
      return within(
          map.size() + " elements",
          map.entrySet().stream().flatMap(it -> Stream.of(it.getKey(), it.getValue())));
    }
    return partsOfObject(value);
  }

  private static List<Object> partsOfObject(Object value) {
    Class<?> type = value.getClass();
    boolean opened = Design.isNew(type) || type.isAnonymousClass() || value instanceof Throwable;
    if (!opened) return List.of(value);
    // An exception that is only carried along is for the log, like the cause of an exception.
    Stream<Object> fields =
        fieldsOf(type).stream()
            .map(field -> read(field, value))
            .filter(part -> !(part instanceof Throwable));
    return within(type.getName(), fields);
  }

  private static List<Object> within(String name, Stream<?> contents) {
    var parts = new ArrayList<Object>(List.of(new Container(name)));
    contents.forEach(content -> parts.addAll(partsOf(content)));
    return parts;
  }

  /** The instance fields, without those of the JDK's own classes. */
  static List<Field> fieldsOf(Class<?> type) {
    return ReflectionSupport.findFields(
        type,
        field ->
            !Modifier.isStatic(field.getModifiers())
                && field.getDeclaringClass().getName().startsWith("dev.cleanshop."),
        HierarchyTraversalMode.TOP_DOWN);
  }

  static Object read(Field field, Object owner) {
    return ReflectionSupport.tryToReadFieldValue(field, owner)
        .getOrThrow(IllegalStateException::new);
  }
}
