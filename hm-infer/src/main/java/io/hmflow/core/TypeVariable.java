package io.hmflow.core;

/**
 * A type variable. Ids are not negative, and a binder inside a {@link TopBinding} never shadows
 * another binder of that binding.
 */
public record TypeVariable(int id, String name, Kind kind) {
  /** A variable that stands for a type of values. */
  public TypeVariable(int id, String name) {
    this(id, name, Kind.TYPE);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TypeVariable variable
        && id == variable.id
        && name.equals(variable.name);
  }

  @Override
  public int hashCode() {
    return id;
  }
}
