package io.hmflow.core;

import java.util.List;
import java.util.Optional;

/** The types that have syntax of their own, and those that literals and primitives mention. */
public final class Builtins {
  public static final Name FUNCTION = new Name("", "->");
  public static final Name LIST = new Name("", "[]");
  public static final Name NIL = new Name("", "[]");
  public static final Name CONS = new Name("", ":");
  public static final Name UNIT = tuple(0);

  /** Declares the names below. A core-calculus program carries its own Bool and Int. */
  public static final String TYPES_MODULE = "Prelude.Types";

  public static final Name BOOL = new Name(TYPES_MODULE, "Bool");
  public static final Name FALSE = new Name(TYPES_MODULE, "False");
  public static final Name TRUE = new Name(TYPES_MODULE, "True");
  public static final Name CHAR = new Name(TYPES_MODULE, "Char");
  public static final Name INT = new Name(TYPES_MODULE, "Int");
  public static final Name INTEGER = new Name(TYPES_MODULE, "Integer");
  public static final Name FLOAT = new Name(TYPES_MODULE, "Float");
  public static final Name DOUBLE = new Name(TYPES_MODULE, "Double");
  public static final Name IO = new Name(TYPES_MODULE, "IO");

  /**
   * Stands for a higher-kinded type that nothing constrains. It has no values, and takes any number
   * of arguments although it declares no parameter.
   */
  public static final Name UNCONSTRAINED = new Name("", "Unconstrained");

  private Builtins() {}

  /** The name of both the tuple type and its constructor. */
  public static Name tuple(int size) {
    return new Name("", "(" + ",".repeat(Math.max(0, size - 1)) + ")");
  }

  public static boolean isTuple(Name name) {
    return name.module().isEmpty() && name.text().startsWith("(");
  }

  /** The declaration of a type that belongs to no module, the function arrow aside. */
  public static Optional<DataType> dataType(Name name) {
    if (name.equals(LIST)) {
      return Optional.of(list());
    }
    if (name.equals(UNCONSTRAINED)) {
      return Optional.of(new DataType(name, List.of(), List.of(), false));
    }
    return isTuple(name) ? Optional.of(tupleType(name)) : Optional.empty();
  }

  private static DataType list() {
    TypeVariable element = new TypeVariable(0, "a");
    List<Type> fields = List.of(Type.of(element), Type.of(LIST, Type.of(element)));
    return new DataType(
        LIST,
        List.of(element),
        List.of(plain(NIL, LIST, 0, List.of()), plain(CONS, LIST, 1, fields)),
        false);
  }

  private static DataType tupleType(Name name) {
    int size = name.equals(UNIT) ? 0 : name.text().length() - 1;
    List<TypeVariable> parameters = Lists.generate(size, i -> new TypeVariable(i, "t" + i));
    List<Type> fields = Lists.map(parameters, Type::of);
    return new DataType(name, parameters, List.of(plain(name, name, 0, fields)), false);
  }

  private static DataConstructor plain(Name name, Name type, int tag, List<Type> fields) {
    return new DataConstructor(
        name,
        type,
        tag,
        List.of(),
        List.of(),
        Lists.map(fields, field -> new DataConstructor.Field(field, false)));
  }
}
