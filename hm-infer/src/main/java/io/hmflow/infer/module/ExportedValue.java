package io.hmflow.infer.module;

import io.hmflow.core.Name;
import java.util.List;
import java.util.Optional;

/**
 * A value that a module exports.
 *
 * @param parent the type of a constructor or field, the class of a method, or the type that a
 *     pattern synonym is exported with
 */
public record ExportedValue(Name name, ValueRole role, Optional<Name> parent) {
  /** The top-level binding that matches against a pattern synonym. */
  public static Name matcherOf(Name pattern) {
    return new Name(pattern.module(), pattern.text() + ".match");
  }

  /** The top-level bindings through which it is used. */
  public List<Name> bindings() {
    return switch (role) {
      case VARIABLE, FIELD -> List.of(name);
      case PATTERN -> List.of(name, matcherOf(name));
      case ONE_WAY_PATTERN -> List.of(matcherOf(name));
      case CONSTRUCTOR, METHOD -> List.of();
    };
  }
}
