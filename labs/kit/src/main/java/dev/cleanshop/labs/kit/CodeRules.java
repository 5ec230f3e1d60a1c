package dev.cleanshop.labs.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.domain.JavaMember;
import dev.cleanshop.core.result.Attempts;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds mistakes that show only under load, or only after one particular exception. */
public final class CodeRules {
  private static final List<Class<?>> HOLDERS = List.of(ThreadLocal.class, StringBuilder.class);
  private static final String CONSTANT_CLASSES = ".*(Immutable|Unmodifiable|Enum|Arrays\\$).*";

  private CodeRules() {}

  /** For a use case, a behaviour or an adapter that serves all requests, and hides no failure. */
  public static void assertNoCatchStateOrLock(Class<?> type) {
    assertCatchesNothing(type);
    assertRemembersNothing(type);
    Locks.assertNoneIn(type);
  }

  /** A {@code finally} block, or a {@code try} that only closes its resources, is allowed. */
  public static void assertCatchesNothing(Class<?>... types) {
    assertThat(
            Stream.of(types)
                .flatMap(type -> CompiledCode.of(type).getCodeUnits().stream())
                .filter(CodeRules::catches)
                .map(CodeRules::nameOf)
                .sorted())
        .as("The methods that catch an exception, with `catch` or with `Attempts`")
        .isEmpty();
  }

  /** For a class whose one object serves all requests. */
  public static void assertRemembersNothing(Class<?>... types) {
    assertThat(fieldsOf(types, field -> isSetByAMethod(field) || canBeFilled(field)))
        .as("The fields that can keep data from one request to the next")
        .isEmpty();
  }

  /** For a class that may keep a single value, but must not grow with each request. */
  public static void assertHasNoCollection(Class<?>... types) {
    assertThat(fieldsOf(types, CodeRules::isAChangeableCollection))
        .as("The fields with a collection that can grow")
        .isEmpty();
  }

  private static boolean catches(JavaCodeUnit code) {
    // For a try with resources, the compiler catches Throwable and calls addSuppressed.
    boolean closesResources =
        code.getMethodCallsFromSelf().stream().anyMatch(it -> it.getName().equals("addSuppressed"));
    return code.getTryCatchBlocks().stream()
            .flatMap(block -> block.getCaughtThrowables().stream())
            .anyMatch(caught -> !(closesResources && caught.isEquivalentTo(Throwable.class)))
        || code.getAccessesFromSelf().stream()
            .anyMatch(access -> access.getTargetOwner().isEquivalentTo(Attempts.class));
  }

  private static List<String> fieldsOf(Class<?>[] types, Predicate<JavaField> isWrong) {
    return Stream.of(types)
        .flatMap(type -> CompiledCode.of(type).getFields().stream())
        .filter(field -> !field.reflect().isSynthetic() && isWrong.test(field))
        .map(CodeRules::nameOf)
        .sorted()
        .toList();
  }

  private static boolean isSetByAMethod(JavaField field) {
    return field.getAccessesToSelf().stream()
        .anyMatch(it -> it.getAccessType() == AccessType.SET && it.getOrigin().isMethod());
  }

  private static boolean canBeFilled(JavaField field) {
    Class<?> type = field.reflect().getType();
    return isAChangeableCollection(field)
        || HOLDERS.stream().anyMatch(holder -> holder.isAssignableFrom(type))
        || type.getPackageName().startsWith("java.util.concurrent");
  }

  private static boolean isAChangeableCollection(JavaField field) {
    Class<?> type = field.reflect().getType();
    boolean isCollection =
        type.isArray()
            || Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type);
    return isCollection && !isAConstant(field.reflect()) && !holdsOnlyEnums(field);
  }

  /** A static {@code List.of} is a constant, but a static {@code ArrayList} gets filled. */
  private static boolean isAConstant(Field field) {
    return Modifier.isStatic(field.getModifiers())
        && ReflectionSupport.tryToReadFieldValue(field, null)
            .toOptional()
            .filter(value -> value.getClass().getName().matches(CONSTANT_CLASSES))
            .isPresent();
  }

  /** A set of statuses or of roles is a table of rules, even if it is not static. */
  private static boolean holdsOnlyEnums(JavaField field) {
    List<JavaClass> elements =
        field.getType().getAllInvolvedRawTypes().stream()
            .filter(type -> !type.equals(field.getRawType()))
            .toList();
    return !elements.isEmpty() && elements.stream().allMatch(type -> type.reflect().isEnum());
  }

  private static String nameOf(JavaMember member) {
    return member.getOwner().getSimpleName() + "." + member.getName();
  }
}
