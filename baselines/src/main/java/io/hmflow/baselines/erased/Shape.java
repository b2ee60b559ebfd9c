package io.hmflow.baselines.erased;

import io.hmflow.core.Name;
import java.util.List;

/** A constructor without its types. A program has one for each, so they compare by identity. */
public final class Shape {
  private final Name name;
  private final Name type;
  private final boolean isNewtype;
  private final List<Boolean> strictness;

  /** A shape with one entry of {@code strictness} for each field. */
  public Shape(Name name, Name type, boolean isNewtype, List<Boolean> strictness) {
    this.name = name;
    this.type = type;
    this.isNewtype = isNewtype;
    this.strictness = List.copyOf(strictness);
  }

  public Name name() {
    return name;
  }

  public Name type() {
    return type;
  }

  /** Building a newtype's value evaluates its field, and matching it evaluates nothing. */
  public boolean isNewtype() {
    return isNewtype;
  }

  /** The number of fields, dictionaries included. */
  public int arity() {
    return strictness.size();
  }

  public boolean isStrict(int field) {
    return strictness.get(field);
  }
}
