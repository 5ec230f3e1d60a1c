package dev.cleanshop.labs.checks;

import dev.cleanshop.core.result.Fault;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every type that a port's methods name, also inside generics and inside the learner's types. */
final class Signature {
  private final Set<Class<?>> types = new LinkedHashSet<>();

  private Signature() {}

  private static List<Method> methodsOf(Class<?> port) {
    return Stream.of(port.getMethods())
        .filter(it -> Modifier.isAbstract(it.getModifiers()))
        .toList();
  }

  static Set<Class<?>> typesOf(Class<?> port) {
    var signature = new Signature();
    for (Method method : methodsOf(port)) {
      signature.add(method.getGenericReturnType());
      Stream.of(method.getGenericParameterTypes()).forEach(signature::add);
      Stream.of(method.getGenericExceptionTypes()).forEach(signature::add);
    }
    return signature.types;
  }

  private void add(Type type) {
    if (type instanceof ParameterizedType generic) {
      // A map is plain data, unless its keys are texts, which hide what it holds.
      boolean isTable =
          generic.getRawType() == Map.class && generic.getActualTypeArguments()[0] != String.class;
      if (!isTable) add(generic.getRawType());
      Stream.of(generic.getActualTypeArguments()).forEach(this::add);
    } else if (type instanceof WildcardType wildcard) {
      add(wildcard.getUpperBounds()[0]);
    } else if (type instanceof Class<?> plain) {
      addClass(plain);
    }
  }

  private void addClass(Class<?> type) {
    if (type.isArray()) {
      addClass(type.getComponentType());
    } else if (types.add(type) && Design.isNew(type) && !Fault.class.isAssignableFrom(type)) {
      Crossing.fieldsOf(type).forEach(field -> add(field.getGenericType()));
      if (type.isSealed()) Stream.of(type.getPermittedSubclasses()).forEach(this::add);
    }
  }
}
