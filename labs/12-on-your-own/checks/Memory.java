package dev.cleanshop.labs.checks;

import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the state and the locks that the learner's code keeps from one request to the next. */
final class Memory {
  private static final Pattern CONTAINER =
      Pattern.compile("java\\.util\\.(concurrent\\..*|\\w*(Map|Set|List))");

  private Memory() {}

  static Stream<String> keptBy(JavaClass type) {
    var found = new ArrayList<String>();
    AddedCode.fieldsIn(type)
        .filter(Memory::holdsState)
        .forEach(field -> found.add("the field " + field.getName()));
    // The list of added methods has no lambdas, so every method of a new class counts.
    List<String> added = AddedCode.in(type).map(JavaCodeUnit::getName).toList();
    Locks.methodsThatLock(type).stream()
        .filter(name -> AddedCode.isNew(type.getName()) || added.contains(name))
        .forEach(name -> found.add("the lock in the method " + name));
    if (AddedCode.adds(type, "org/springframework/cache/")) found.add("the cache");
    return found.stream().map(thing -> thing + " of " + type.getSimpleName());
  }

  /**
   * A constant may be an immutable collection, and Spring may set a field that has an annotation.
   */
  private static boolean holdsState(JavaField field) {
    JavaClass owner = field.getOwner();
    boolean isStatic = field.getModifiers().contains(STATIC);
    if (!isStatic && (!isShared(owner) || !field.getAnnotations().isEmpty())) return false;
    Stream<? extends JavaCodeUnit> initializers =
        isStatic ? owner.getStaticInitializer().stream() : owner.getConstructors().stream();
    return !field.getModifiers().contains(FINAL)
        || (isContainer(field.getRawType()) && initializers.anyMatch(Memory::makesAContainer));
  }

  private static boolean makesAContainer(JavaCodeUnit initializer) {
    return initializer.getConstructorCallsFromSelf().stream()
        .anyMatch(call -> isContainer(call.getTargetOwner()));
  }

  private static boolean isContainer(JavaClass type) {
    return CONTAINER.matcher(type.getName()).matches();
  }

  /** Whether one object of the class serves all requests. */
  private static boolean isShared(JavaClass type) {
    return type.isAssignableTo(UseCase.class)
        || type.getAnnotations().stream()
            .map(annotation -> annotation.getRawType().getSimpleName())
            .anyMatch(name -> name.matches("Adapter|ApplicationService|ApiController|Component"));
  }
}
