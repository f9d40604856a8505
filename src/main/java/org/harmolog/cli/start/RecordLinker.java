package org.harmolog.cli.start;

import java.lang.invoke.MethodType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Writes out the {@code equals} and {@code hashCode} of a record. The JVM would otherwise build
 * them of method handles, which are slow to link, and slow to run before they are optimised.
 */
final class RecordLinker extends ClassVisitor {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final Map<String, Type> components = new LinkedHashMap<>();
  private Type own = Type.VOID_TYPE;

  RecordLinker(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String signature, String[] exceptions) {
    return new MethodVisitor(api, super.visitMethod(access, name, type, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String call, Handle linker, Object... details) {
        if (!linker.getOwner().equals("java/lang/runtime/ObjectMethods")
            || method.equals("toString")) {
          super.visitInvokeDynamicInsn(method, call, linker, details);
          return;
        }
        own = (Type) details[0];
        Stream.of(details)
            .skip(2)
            .map(Handle.class::cast)
            .forEach(field -> components.put(field.getName(), Type.getType(field.getDesc())));
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, own.getInternalName(), "$" + method, call, false);
      }
    };
  }

  @Override
  public void visitEnd() {
    if (!own.equals(Type.VOID_TYPE)) {
      writeHashCode();
      writeEquals();
    }
    super.visitEnd();
  }

  private GeneratorAdapter method(String name, Type result, Type... arguments) {
    return new GeneratorAdapter(
        Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
        new Method(name, result, arguments),
        null,
        null,
        cv);
  }

  private void writeHashCode() {
    GeneratorAdapter code = method("$hashCode", Type.INT_TYPE, own);
    code.push(0);
    components.forEach(
        (name, type) -> {
          code.push(31);
          code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
          code.loadArg(0);
          code.getField(own, name, type);
          if (type.getSort() < Type.ARRAY) {
            code.invokeStatic(
                boxOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
          } else {
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
          }
          code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        });
    code.returnValue();
    code.endMethod();
  }

  private void writeEquals() {
    GeneratorAdapter code = method("$equals", Type.BOOLEAN_TYPE, own, Type.getType(Object.class));
    Label same = code.newLabel();
    Label different = code.newLabel();
    code.loadArgs();
    code.ifCmp(own, GeneratorAdapter.EQ, same);
    code.loadArg(1);
    code.instanceOf(own);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    components.forEach(
        (name, type) -> {
          code.loadArg(0);
          code.getField(own, name, type);
          code.loadArg(1);
          code.checkCast(own);
          code.getField(own, name, type);
          if (type.getSort() < Type.ARRAY) {
            code.invokeStatic(
                boxOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
            code.ifZCmp(GeneratorAdapter.NE, different);
          } else {
            code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
            code.ifZCmp(GeneratorAdapter.EQ, different);
          }
        });
    for (Label end : List.of(same, different)) {
      code.mark(end);
      code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
      code.push(end.equals(same));
      code.returnValue();
    }
    code.endMethod();
  }

  private static Type boxOf(Type primitive) {
    return Type.getType(
        MethodType.fromMethodDescriptorString("()" + primitive, null).wrap().returnType());
  }
}
