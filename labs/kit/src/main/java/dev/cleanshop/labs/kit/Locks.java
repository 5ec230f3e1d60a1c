package dev.cleanshop.labs.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/** Finds locks in memory. They make requests wait, and other instances do not see them. */
public final class Locks {
  private static final String LOCK_CLASSES = "java\\.util\\.concurrent\\.(locks\\..*|Semaphore)";

  private Locks() {}

  public static void assertNoneIn(Class<?>... types) {
    Stream.of(types).map(CompiledCode::of).forEach(Locks::assertNoneIn);
  }

  public static void assertNoneIn(JavaClass type) {
    assertThat(methodsThatLock(type))
        .as("The methods of %s that use `synchronized` or another lock", type.getSimpleName())
        .isEmpty();
  }

  public static Set<String> methodsThatLock(JavaClass type) {
    Set<String> names = methodsWithASynchronizedBlock(type);
    type.getMethods().stream()
        .filter(
            method ->
                method.getModifiers().contains(JavaModifier.SYNCHRONIZED)
                    || method.getAccessesFromSelf().stream()
                        .anyMatch(use -> use.getTargetOwner().getName().matches(LOCK_CLASSES)))
        .forEach(method -> names.add(method.getName()));
    return names;
  }

  /** ArchUnit does not see a synchronized block. */
  private static Set<String> methodsWithASynchronizedBlock(JavaClass type) {
    var names = new TreeSet<String>();
    var methods =
        new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
              @Override
              public void visitInsn(int opcode) {
                if (opcode == Opcodes.MONITORENTER) names.add(name);
              }
            };
          }
        };
    try (InputStream file = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      new ClassReader(file).accept(methods, ClassReader.SKIP_DEBUG);
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
    return names;
  }
}
