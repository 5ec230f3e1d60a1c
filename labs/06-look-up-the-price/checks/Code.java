package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.cleanshop.labs.kit.CompiledCode;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Finds mistakes that show only under load, or after one particular exception. */
final class Code {
  private Code() {}

  static void assertCatchesNothing(Class<?> type) {
    assertThat(
            CompiledCode.of(type).getCodeUnits().stream()
                .flatMap(code -> code.getTryCatchBlocks().stream())
                .flatMap(block -> block.getCaughtThrowables().stream())
                .map(JavaClass::getSimpleName)
                // The compiler catches Throwable for a try with resources.
                .filter(name -> !name.equals("Throwable")))
        .as("The exceptions that %s catches", type.getSimpleName())
        .isEmpty();
  }

  static void assertRemembersNothing(Class<?> type) {
    assertThat(Stream.of(type.getDeclaredFields()).filter(Code::canChange).map(Field::getName))
        .as("All requests share one %s. Its fields whose content can change", type.getSimpleName())
        .isEmpty();
  }

  private static boolean canChange(Field field) {
    if (field.isSynthetic()) return false;
    if (!Modifier.isFinal(field.getModifiers())) return true;
    return !Modifier.isStatic(field.getModifiers())
        && Stream.of(Map.class, Collection.class, AtomicReference.class)
            .anyMatch(holder -> holder.isAssignableFrom(field.getType()));
  }
}
