package io.hmflow.analyzer.inspect;

import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import java.util.Set;

/**
 * The recursion in a module.
 *
 * @param recursive the bindings that the user wrote and that use themselves, directly or not
 * @param changing their parameters that some recursive use does not pass on unchanged
 */
record Loops(Set<VariableKey> recursive, Set<VariableKey> changing) {

  /** A variable of a top-level binding, or with {@link SourceMap#NONE} that binding itself. */
  record VariableKey(Name owner, int variable) {
    static VariableKey of(Name binding) {
      return new VariableKey(binding, SourceMap.NONE);
    }
  }
}
