package io.hmflow.infer.deriving;

import io.hmflow.infer.term.Term;
import io.hmflow.infer.types.OpenConstraint;
import java.util.List;
import java.util.Map;

/**
 * What a generator gives.
 *
 * @param methods by name; the class's defaults supply the others
 * @param needs the constraints that the methods use
 */
record Derivation(Map<String, Term> methods, List<OpenConstraint> needs) {
  static final Derivation EMPTY = new Derivation(Map.of(), List.of());
}
