package io.hmflow.infer.module;

import io.hmflow.core.Kind;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import java.util.List;

/** What is known about a type or class, besides its module's declarations. */
public sealed interface TypeInfo {
  Kind kind();

  /** A {@code data} or {@code newtype} declaration. */
  record Data(Kind kind) implements TypeInfo {}

  /** A synonym. One for constraints has classes and tuples as its type constructors. */
  record Synonym(Kind kind, List<TypeVariable> parameters, Type body) implements TypeInfo {}

  /**
   * A class.
   *
   * @param defaults the indices of the methods that have a default
   */
  record OfClass(Kind kind, List<Dependency> dependencies, List<Integer> defaults)
      implements TypeInfo {}

  /** A functional dependency, between indices of a class's parameters. */
  record Dependency(List<Integer> from, List<Integer> to) {}
}
