package io.hmflow.core;

import java.util.List;

/**
 * One constructor of a {@link DataType}, whose parameters its fields may mention.
 *
 * @param tag its place among the type's constructors
 * @param context the dictionaries that it packs
 */
public record DataConstructor(
    Name name,
    Name type,
    int tag,
    List<TypeVariable> existentials,
    List<Constraint> context,
    List<Field> fields) {

  /** A field; a strict one is evaluated when the value is built. */
  public record Field(Type type, boolean isStrict) {}
}
