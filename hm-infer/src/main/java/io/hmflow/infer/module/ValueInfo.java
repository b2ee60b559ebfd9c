package io.hmflow.infer.module;

import io.hmflow.core.Name;
import io.hmflow.core.Type;
import java.util.List;
import java.util.Optional;

/** What is known about a top-level value, besides its module's declarations. */
public sealed interface ValueInfo {
  /**
   * A variable.
   *
   * @param arity how many parameters its equations have, or else the lambda that it is
   */
  record Binding(Type.Forall type, int arity) implements ValueInfo {}

  /**
   * A record field.
   *
   * @param selector absent if the field's type mentions an existential variable
   */
  record Selector(Name dataType, Optional<Type.Forall> selector) implements ValueInfo {}

  /**
   * A data constructor.
   *
   * @param fieldNames empty unless it is a record
   */
  record Constructor(Name dataType, int tag, List<String> fieldNames, boolean isInfix)
      implements ValueInfo {}

  /** The {@code index}th method of a class. */
  record Method(Name className, int index) implements ValueInfo {}
}
