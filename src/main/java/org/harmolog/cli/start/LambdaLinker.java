package org.harmolog.cli.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Turns the lambdas of one class into ordinary classes. The JVM would otherwise link each on its
 * first use, and a short command uses a thousand.
 */
final class LambdaLinker extends ClassVisitor {
  private static final String FACTORY = "make";
  private static final int SHARED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  /**
   * One place where a lambda is made.
   *
   * @param factory from the captured values to the interface
   * @param declared the interface's method
   * @param actual that method's type with its type variables filled in
   */
  private record Site(Type own, Type factory, Method declared, Handle body, Type actual) {
    /** The method of the host that calls the body, since that may be private. */
    Method bridge() {
      String name = own.getInternalName();
      return new Method(
          name.substring(name.lastIndexOf('$')),
          declared.getReturnType(),
          Stream.concat(
                  Stream.of(factory.getArgumentTypes()), Stream.of(declared.getArgumentTypes()))
              .toArray(Type[]::new));
    }
  }

  private final BiConsumer<String, byte[]> classes;
  private final List<Site> sites = new ArrayList<>();
  private String host = "";
  private boolean isInterface;

  /** {@code classes} is given each new class with its internal name. */
  LambdaLinker(ClassVisitor next, BiConsumer<String, byte[]> classes) {
    super(Opcodes.ASM9, next);
    this.classes = classes;
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    host = name;
    isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String signature, String[] exceptions) {
    return new MethodVisitor(api, super.visitMethod(access, name, type, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String factory, Handle linker, Object... details) {
        if (!linker.getName().equals("metafactory")) {
          super.visitInvokeDynamicInsn(method, factory, linker, details);
          return;
        }
        Type own = Type.getObjectType(host + "$lambda" + sites.size());
        sites.add(
            new Site(
                own,
                Type.getType(factory),
                new Method(method, ((Type) details[0]).getDescriptor()),
                (Handle) details[1],
                (Type) details[2]));
        super.visitMethodInsn(Opcodes.INVOKESTATIC, own.getInternalName(), FACTORY, factory, false);
      }
    };
  }

  @Override
  public void visitEnd() {
    for (Site site : sites) {
      writeBridge(site);
      classes.accept(site.own.getInternalName(), lambdaClass(site));
    }
    super.visitEnd();
  }

  private void writeBridge(Site site) {
    Handle body = site.body;
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    Type owner = Type.getObjectType(body.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    GeneratorAdapter code = new GeneratorAdapter(SHARED, site.bridge(), null, null, cv);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    int captured = site.factory.getArgumentCount();
    code.loadArgs(0, captured);
    for (int i = captured; i < wanted.size(); i++) {
      Type actual = site.actual.getArgumentTypes()[i - captured];
      code.loadArg(i);
      convert(code, site.declared.getArgumentTypes()[i - captured], actual);
      convert(code, actual, wanted.get(i));
    }
    int opcode =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (site.declared.getReturnType().getSort() != Type.VOID) {
      convert(
          code,
          constructs ? owner : Type.getReturnType(body.getDesc()),
          site.actual.getReturnType());
    }
    code.returnValue();
    code.endMethod();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (from.equals(Type.getType(Character.class)) && isPrimitive(to)) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private byte[] lambdaClass(Site site) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Type object = Type.getType(Object.class);
    out.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
        site.own.getInternalName(),
        null,
        object.getInternalName(),
        new String[] {site.factory.getReturnType().getInternalName()});
    Type[] captured = site.factory.getArgumentTypes();
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter init = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, out);
    GeneratorAdapter call =
        new GeneratorAdapter(Opcodes.ACC_PUBLIC, site.declared, null, null, out);
    init.loadThis();
    init.invokeConstructor(object, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      out.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "value" + i,
          captured[i].getDescriptor(),
          null,
          null);
      init.loadThis();
      init.loadArg(i);
      init.putField(site.own, "value" + i, captured[i]);
      call.loadThis();
      call.getField(site.own, "value" + i, captured[i]);
    }
    call.loadArgs();
    call.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        host,
        site.bridge().getName(),
        site.bridge().getDescriptor(),
        isInterface);
    GeneratorAdapter make =
        new GeneratorAdapter(
            SHARED, new Method(FACTORY, site.factory.getDescriptor()), null, null, out);
    make.newInstance(site.own);
    make.dup();
    make.loadArgs();
    make.invokeConstructor(site.own, constructor);
    for (GeneratorAdapter code : List.of(init, call, make)) {
      code.returnValue();
      code.endMethod();
    }
    return out.toByteArray();
  }
}
