package dev.cleanshop.labs.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/** What methods do with constants, numbers and arrays, which ArchUnit does not show. */
final class Bytecode extends MethodVisitor {

  /** The operand is a constant, a variable's number, a field's type, a method, or a label. */
  record Instruction(int opcode, Object operand) {

    boolean isCondition() {
      return operand instanceof Label && opcode != Opcodes.GOTO;
    }

    boolean leavesTheMethod() {
      return (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) || opcode == Opcodes.ATHROW;
    }

    /** It stores the value, or ends the first half of a {@code ?:}. */
    boolean keepsAValue() {
      return (opcode >= Opcodes.ISTORE && opcode <= Opcodes.SASTORE) || opcode == Opcodes.GOTO;
    }

    boolean endsAStatement() {
      return (opcode >= Opcodes.ISTORE && opcode <= Opcodes.POP2)
          || leavesTheMethod()
          || operand.toString().endsWith(")V");
    }
  }

  private final List<Instruction> code = new ArrayList<>();
  private final Map<Object, Integer> labels = new HashMap<>();

  private Bytecode() {
    super(Opcodes.ASM9);
  }

  static Bytecode of(JavaClass type) {
    return read(type, (name, descriptor) -> true);
  }

  /** Whether the method assigns to an element of a {@code double[]} that is its parameter. */
  static boolean fillsAParameter(JavaCodeUnit method) {
    var parameters = new HashSet<Object>();
    int variable = method.getModifiers().contains(JavaModifier.STATIC) ? 0 : 1;
    for (Type type : Type.getArgumentTypes(method.getDescriptor())) {
      if (type.getDescriptor().equals("[D")) parameters.add(variable);
      variable += type.getSize();
    }
    String signature = method.getName() + method.getDescriptor();
    return read(method.getOwner(), (name, descriptor) -> signature.equals(name + descriptor))
        .fillsOneOf(parameters);
  }

  boolean uses(Object constant) {
    return code.contains(new Instruction(Opcodes.LDC, constant));
  }

  boolean hasText(String pattern) {
    return code.stream()
        .anyMatch(
            it ->
                it.opcode() == Opcodes.LDC
                    && it.operand() instanceof String text
                    && text.matches(pattern));
  }

  /** Whether some {@code int} is tested for being above or below this number. */
  boolean comparesWith(int number) {
    var constant = new Instruction(Opcodes.LDC, number);
    for (int i = 1; i < code.size(); i++) {
      int opcode = code.get(i).opcode();
      if (opcode >= Opcodes.IF_ICMPLT
          && opcode <= Opcodes.IF_ICMPLE
          && code.get(i - 1).equals(constant)) return true;
    }
    return false;
  }

  List<Instruction> instructions() {
    return code;
  }

  /** The index of the instruction to which the one at this index jumps. */
  int targetOf(int jump) {
    return labels.get(code.get(jump).operand());
  }

  long count(Integer... opcodes) {
    return code.stream().map(Instruction::opcode).filter(List.of(opcodes)::contains).count();
  }

  /**
   * An assignment to {@code a[i]} begins by loading {@code a} and {@code i}, without reading the
   * element. A call such as {@code f(a, i)} looks the same, so every candidate must be a parameter.
   */
  private boolean fillsOneOf(Set<Object> parameters) {
    var candidates = new HashSet<Object>();
    for (int i = 0; i < code.size(); i++) {
      Instruction next = code.get(i);
      if (next.opcode() == Opcodes.ASTORE) parameters.remove(next.operand());
      if (beginsAnAssignment(i)) candidates.add(next.operand());
      if (next.opcode() == Opcodes.DASTORE) {
        if (!candidates.isEmpty() && parameters.containsAll(candidates)) return true;
        candidates.clear();
      }
    }
    return false;
  }

  private boolean beginsAnAssignment(int at) {
    if (at + 2 >= code.size()) return false;
    Instruction array = code.get(at);
    int afterTheIndex = code.get(at + 2).opcode();
    return (array.opcode() == Opcodes.ALOAD || array.operand().equals("[D"))
        && List.of(Opcodes.ILOAD, Opcodes.LDC).contains(code.get(at + 1).opcode())
        && (afterTheIndex < Opcodes.IALOAD || afterTheIndex > Opcodes.SALOAD);
  }

  private static Bytecode read(JavaClass type, BiPredicate<String, String> isWanted) {
    var code = new Bytecode();
    var methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return isWanted.test(name, descriptor) ? code : null;
          }
        };
    try (InputStream file = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      new ClassReader(file).accept(methods, ClassReader.SKIP_DEBUG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return code;
  }

  /** Every way to load a constant is recorded as this one. */
  @Override
  public void visitLdcInsn(Object value) {
    code.add(new Instruction(Opcodes.LDC, value));
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    code.add(new Instruction(opcode == Opcodes.NEWARRAY ? opcode : Opcodes.LDC, operand));
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.ICONST_0 && opcode <= Opcodes.ICONST_5) {
      visitLdcInsn(opcode - Opcodes.ICONST_0);
    } else {
      code.add(new Instruction(opcode, ""));
    }
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    code.add(new Instruction(opcode, variable));
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    code.add(new Instruction(opcode, descriptor));
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    code.add(new Instruction(opcode, owner.replace('/', '.') + "." + name + descriptor));
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    code.add(new Instruction(opcode, label));
  }

  @Override
  public void visitLabel(Label label) {
    labels.put(label, code.size());
  }
}
