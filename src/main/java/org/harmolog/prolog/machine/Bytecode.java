package org.harmolog.prolog.machine;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one subclass of {@link CompiledProcedure}, a method at a time. */
final class Bytecode {
  /** The local variables that every method has. Those for a clause's slots follow. */
  static final int THIS = 0;

  static final int MACHINE = 1;

  /** The arguments of a call, or the frame of a body. */
  static final int INPUT = 2;

  /** The number of the clause or of the entry at which to begin. */
  static final int START = 3;

  static final int FRAME = 4;
  static final int SLOTS = 5;
  static final int CUT = 6;
  static final int KEY = 7;

  /** Whether a later clause may match too. */
  static final int MORE = 8;

  static final int FIRST_SLOT = 9;

  /** HotSpot leaves a longer method to its interpreter. */
  private static final int LONGEST_METHOD = 8000;

  private static final String BASE = Type.getInternalName(CompiledProcedure.class);
  private static final String NAME = BASE + "Code";
  private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

  /** The procedure is left to the machine's interpreter. */
  static final class TooLarge extends RuntimeException {
    TooLarge() {
      super(null, null, false, false);
    }
  }

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private MethodVisitor method;
  private int locals;

  Bytecode() {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, BASE, null);
    method = writer.visitMethod(0, "<init>", "()V", null, null);
    method.visitVarInsn(Opcodes.ALOAD, THIS);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    method.visitInsn(Opcodes.RETURN);
    end();
  }

  /**
   * Begins a method with the signature of {@code enter} or of {@code resume}, for clauses of so
   * many slots.
   */
  void begin(String name, String like, int slots) {
    method =
        writer.visitMethod(
            Opcodes.ACC_FINAL,
            name,
            Type.getMethodDescriptor(find(CompiledProcedure.class, like)),
            null,
            null);
    locals = FIRST_SLOT + slots;
  }

  void end() {
    Label end = new Label();
    method.visitLabel(end);
    if (end.getOffset() >= LONGEST_METHOD) {
      throw new TooLarge();
    }
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  int newLocal() {
    return locals++;
  }

  void op(int opcode) {
    method.visitInsn(opcode);
  }

  void load(int local) {
    method.visitVarInsn(isInt(local) ? Opcodes.ILOAD : Opcodes.ALOAD, local);
  }

  void store(int local) {
    method.visitVarInsn(isInt(local) ? Opcodes.ISTORE : Opcodes.ASTORE, local);
  }

  private static boolean isInt(int local) {
    return local == START || local == CUT || local == MORE;
  }

  /** Pushes an integer or a string, which is interned. */
  void literal(Object value) {
    method.visitLdcInsn(value);
  }

  /** Pushes any object, from a static final field, which HotSpot takes for a constant. */
  void constant(Object value, Class<?> type) {
    Integer number = numbers.get(value);
    if (number == null || types.get(number) != type) {
      number = constants.size();
      numbers.put(value, number);
      constants.add(value);
      types.add(type);
    }
    method.visitFieldInsn(Opcodes.GETSTATIC, NAME, "c" + number, Type.getDescriptor(type));
  }

  /** Pushes an array of terms, each of which {@code item} pushes. */
  void array(int length, IntConsumer item) {
    newArray(length);
    for (int i = 0; i < length; i++) {
      op(Opcodes.DUP);
      literal(i);
      item.accept(i);
      op(Opcodes.AASTORE);
    }
  }

  void newArray(int length) {
    literal(length);
    method.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Term.class));
  }

  /** Pushes an item of the array in a local variable. */
  void item(int array, int index) {
    load(array);
    literal(index);
    op(Opcodes.AALOAD);
  }

  void isVariable() {
    method.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(Var.class));
  }

  void field(int opcode, Class<?> owner, String name, Class<?> type) {
    method.visitFieldInsn(opcode, Type.getInternalName(owner), name, Type.getDescriptor(type));
  }

  /** Calls a static method of {@link CompiledProcedure}. */
  void call(String name) {
    call(CompiledProcedure.class, name);
  }

  /** Calls such a method whose last argument is the machine. */
  void callWithMachine(String name) {
    load(MACHINE);
    call(name);
  }

  /** Calls a method of the machine's choice stack that takes nothing. */
  void tell(String name) {
    load(MACHINE);
    call(ChoiceStack.class, name);
  }

  /** Calls the only method of this name. */
  void call(Class<?> owner, String name) {
    Method called = find(owner, name);
    int opcode =
        Modifier.isStatic(called.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    method.visitMethodInsn(
        opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(called), false);
  }

  /**
   * Passes the arguments of {@code resume} to another method of this class, and returns its result.
   */
  void forward(String name) {
    IntStream.rangeClosed(THIS, START).forEach(this::load);
    method.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        NAME,
        name,
        Type.getMethodDescriptor(find(CompiledProcedure.class, "resume")),
        false);
    op(Opcodes.IRETURN);
  }

  private static Method find(Class<?> owner, String name) {
    return METHODS.computeIfAbsent(
        owner.getName() + "." + name,
        key -> {
          List<Method> named =
              Stream.of(owner.getDeclaredMethods())
                  .filter(own -> own.getName().equals(name) && isAccessible(own))
                  .toList();
          if (named.size() != 1) {
            throw new IllegalStateException(key + " names " + named.size() + " methods");
          }
          return named.get(0);
        });
  }

  /** The JDK has hidden overloads, which differ from one version to the next. */
  private static boolean isAccessible(Method called) {
    boolean isOurs =
        called.getDeclaringClass().getPackageName().equals(Bytecode.class.getPackageName());
    return isOurs
        ? !Modifier.isPrivate(called.getModifiers())
        : Modifier.isPublic(called.getModifiers());
  }

  void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    method.visitLabel(label);
  }

  /** Jumps to the label with the number in {@link #START}. */
  void select(Label[] targets) {
    load(START);
    method.visitTableSwitchInsn(0, targets.length - 1, targets[0], targets);
  }

  void returns(boolean success) {
    op(success ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
    op(Opcodes.IRETURN);
  }

  /** Loads the class as a hidden one, which goes when its procedure does. */
  CompiledProcedure instance() {
    writeConstants();
    try {
      Class<?> code =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      return (CompiledProcedure) code.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a compiled procedure cannot be loaded", e);
    }
  }

  private void writeConstants() {
    method = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    call(MethodHandles.class, "lookup");
    literal("_");
    literal(Type.getType(Object[].class));
    call(MethodHandles.class, "classData");
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(Object[].class));
    store(0);
    for (int i = 0; i < constants.size(); i++) {
      String descriptor = Type.getDescriptor(types.get(i));
      writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + i, descriptor, null, null);
      item(0, i);
      method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(types.get(i)));
      method.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + i, descriptor);
    }
    op(Opcodes.RETURN);
    end();
  }
}
