package io.hmflow.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a record's {@code equals} and {@code hashCode}, with the results that the JDK's have. */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  /** The bootstrap arguments are the record, its components' names, and a getter for each. */
  private static final int FIRST_GETTER = 2;

  private final GeneratorAdapter code;
  private final Type record;
  private final List<Handle> components;

  private RecordMethods(InvokeDynamicInsnNode site, MethodNode method) {
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    this.record = (Type) site.bsmArgs[0];
    this.components =
        Arrays.stream(site.bsmArgs).skip(FIRST_GETTER).map(Handle.class::cast).toList();
  }

  static boolean isEqualsOrHashCode(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** A static method of the record, with the site's descriptor. */
  static MethodNode writeOut(InvokeDynamicInsnNode site) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method = new MethodNode(access, site.name + "$linked", site.desc, null, null);
    RecordMethods writer = new RecordMethods(site, method);
    if (site.name.equals("equals")) {
      writer.writeEquals();
    } else {
      writer.writeHashCode();
    }
    return method;
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadArgs();
    code.ifCmp(OBJECT, GeneratorAdapter.EQ, same);
    code.loadArg(1);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle component : components) {
      code.loadArg(0);
      select(component);
      code.loadArg(1);
      code.checkCast(record);
      Type type = select(component);
      code.invokeStatic(helperOf(type), comparisonOf(type));
      code.ifZCmp(type.equals(OBJECT) ? GeneratorAdapter.EQ : GeneratorAdapter.NE, different);
    }
    returnAt(same, true);
    returnAt(different, false);
  }

  private static Method comparisonOf(Type type) {
    Type[] both = {type, type};
    return type.equals(OBJECT)
        ? new Method("equals", Type.BOOLEAN_TYPE, both)
        : new Method("compare", Type.INT_TYPE, both);
  }

  private void returnAt(Label label, boolean result) {
    code.mark(label);
    Object[] locals = {record.getInternalName(), OBJECT.getInternalName()};
    code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
    code.push(result);
    code.returnValue();
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle component : components) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadArg(0);
      Type type = select(component);
      code.invokeStatic(helperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** Reads a component, and gives its type if that is primitive, or else {@code Object}. */
  private Type select(Handle component) {
    Type type = Type.getType(component.getDesc());
    code.getField(record, component.getName(), type);
    return helperOf(type).equals(OBJECTS) ? OBJECT : type;
  }

  /** The class whose static methods compare and hash values of a type. */
  private static Type helperOf(Type type) {
    return Type.getType(
        switch (type.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.BYTE -> Byte.class;
          case Type.CHAR -> Character.class;
          case Type.SHORT -> Short.class;
          case Type.INT -> Integer.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          case Type.DOUBLE -> Double.class;
          default -> Objects.class;
        });
  }
}
