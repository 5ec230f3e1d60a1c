package dev.cleanshop.labs.checks;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * Loads a copy of the adapter and of its package. The copy calls {@link Interleaving#before} each
 * time that it is about to use a field or a method of an object, so a check can pause it there.
 */
final class PausingLoader extends ClassLoader {
  private final String prefix;

  PausingLoader(Class<?> adapter) {
    super(adapter.getClassLoader());
    this.prefix = adapter.getPackageName() + ".";
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(prefix)) return super.loadClass(name, resolve);
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) return loaded;
    try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] copy = withPauses(new ClassReader(original));
      return defineClass(name, copy, 0, copy.length);
    } catch (IOException thrown) {
      throw new ClassNotFoundException(name, thrown);
    }
  }

  private static byte[] withPauses(ClassReader original) {
    var copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    original.accept(
        new ClassVisitor(SpringAsmInfo.ASM_VERSION, copy) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
            return name.startsWith("<") ? code : new Pauses(code);
          }
        },
        0);
    return copy.toByteArray();
  }

  private static final class Pauses extends MethodVisitor {
    /** No method that a person writes has this many local variables. */
    private static final int FREE_SLOT = 200;

    Pauses(MethodVisitor code) {
      super(SpringAsmInfo.ASM_VERSION, code);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      super.visitLdcInsn(owner);
      announce(name);
      super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
        // The called object is on the stack below the arguments, so these are put aside.
        Type[] arguments = Type.getArgumentTypes(descriptor);
        for (int index = arguments.length - 1; index >= 0; index--) {
          super.visitVarInsn(arguments[index].getOpcode(Opcodes.ISTORE), FREE_SLOT + 2 * index);
        }
        super.visitInsn(Opcodes.DUP);
        announce(name);
        for (int index = 0; index < arguments.length; index++) {
          super.visitVarInsn(arguments[index].getOpcode(Opcodes.ILOAD), FREE_SLOT + 2 * index);
        }
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    private void announce(String member) {
      super.visitLdcInsn(member);
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(Interleaving.class),
          "before",
          "(Ljava/lang/Object;Ljava/lang/String;)V",
          false);
    }
  }
}
