package dev.cleanshop.labs.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import dev.cleanshop.labs.checks.Bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.asm.Opcodes;

/** Finds each {@code if} and {@code ?:} of a class that takes part in the pricing. */
final class Conditions {
  private final Bytecode bytecode;
  private final List<Instruction> code;

  Conditions(JavaClass type) {
    bytecode = Bytecode.of(type);
    code = bytecode.instructions();
  }

  /** Whether a condition asks this method of the pricing, or decides whether it is called. */
  boolean involve(JavaCodeUnit method) {
    String call = method.getOwner().getName() + "." + method.getName() + method.getDescriptor();
    if (method.getRawReturnType().isEquivalentTo(boolean.class)) {
      // A question without parameters can be about the finished bill, such as hasDiscount().
      // It is a pricing rule only if an amount depends on the answer.
      return conditionsOn(call).stream()
          .anyMatch(at -> !method.getRawParameterTypes().isEmpty() || choosesAnAmount(at));
    }
    return method.isMethod()
        && !method.getRawReturnType().isEquivalentTo(String.class)
        && IntStream.range(0, code.size()).anyMatch(at -> takesTheResultInABranch(at, call));
  }

  /** The conditions that test what the call returns, at once or through a variable. */
  private List<Integer> conditionsOn(String call) {
    var answers = new HashSet<Object>();
    var conditions = new ArrayList<Integer>();
    for (int i = 1; i < code.size(); i++) {
      Instruction last = code.get(i - 1);
      Instruction next = code.get(i);
      boolean isAnswer =
          last.operand().equals(call)
              || (last.opcode() == Opcodes.ILOAD && answers.contains(last.operand()));
      if (isAnswer && next.isCondition()) conditions.add(i);
      if (next.opcode() == Opcodes.ISTORE) {
        if (isAnswer) answers.add(next.operand());
        else answers.remove(next.operand());
      }
    }
    return conditions;
  }

  private boolean choosesAnAmount(int condition) {
    return code.stream()
        .skip(condition)
        .filter(Instruction::endsAStatement)
        .limit(1)
        .anyMatch(end -> end.opcode() == Opcodes.DSTORE || end.opcode() == Opcodes.DRETURN);
  }

  /** A loop is no choice. Neither is a condition whose other branch refuses the checkout. */
  private boolean takesTheResultInABranch(int condition, String call) {
    if (!code.get(condition).isCondition()) return false;
    int otherwise = bytecode.targetOf(condition);
    boolean hasJump = code.get(otherwise - 1).opcode() == Opcodes.GOTO;
    int end = hasJump ? bytecode.targetOf(otherwise - 1) : otherwise;
    if (end <= condition || code.get(end - 1).leavesTheMethod()) return false;
    return IntStream.range(condition, end)
        .filter(at -> code.get(at).operand().equals(call))
        .anyMatch(at -> at + 1 == end || code.get(at + 1).keepsAValue());
  }
}
