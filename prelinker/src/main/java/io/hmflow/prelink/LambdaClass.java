package io.hmflow.prelink;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Writes the class that {@link java.lang.invoke.LambdaMetafactory} would make for one site. */
final class LambdaClass {
  /** The static method that takes the site's place. */
  static final String FACTORY = "capture";

  private static final String INSTANCE = "INSTANCE";
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassNode result = new ClassNode();
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;
  private final Method constructor;

  private LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.site = site;
    this.self = Type.getObjectType(name);
    this.captured = Type.getArgumentTypes(site.desc);
    this.constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** A lambda that is serialisable or needs bridges has another bootstrap method, and is left. */
  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  static ClassNode of(String name, InvokeDynamicInsnNode site) {
    LambdaClass lambda = new LambdaClass(name, site);
    lambda.result.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    lambda.writeConstructor();
    lambda.writeFactory();
    lambda.writeForwarder();
    return lambda.result;
  }

  private void writeConstructor() {
    GeneratorAdapter code = method(Opcodes.ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      field(0, fieldName(i), captured[i]);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, fieldName(i), captured[i]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing is made once. */
  private void writeFactory() {
    GeneratorAdapter factory = method(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc));
    if (captured.length > 0) {
      construct(factory);
    } else {
      field(Opcodes.ACC_STATIC, INSTANCE, self);
      GeneratorAdapter initialiser =
          method(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
      construct(initialiser);
      initialiser.putStatic(self, INSTANCE, self);
      initialiser.returnValue();
      factory.getStatic(self, INSTANCE, self);
    }
    factory.returnValue();
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  /** The interface's method: it passes the captured values and its own arguments to the body. */
  private void writeForwarder() {
    Type erased = (Type) site.bsmArgs[0];
    Handle body = (Handle) site.bsmArgs[1];
    Type exact = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));

    GeneratorAdapter code =
        method(Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, fieldName(i), captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
      convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcodeOf(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    // Returning from a void method drops whatever is on the stack.
    if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
      Type returned = constructs ? owner : Type.getReturnType(body.getDesc());
      convert(code, returned, erased.getReturnType());
    }
    code.returnValue();
  }

  /** A nestmate calls a private method as it would any other. */
  private static int opcodeOf(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
  }

  private GeneratorAdapter method(int access, Method signature) {
    return new GeneratorAdapter(access, signature, null, null, result);
  }

  private void field(int access, String name, Type type) {
    result.visitField(
        access | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, name, type.getDescriptor(), null, null);
  }

  private static String fieldName(int index) {
    return "captured" + index;
  }
}
