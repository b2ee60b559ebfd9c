package io.hmflow.flow;

import io.hmflow.core.Evidence;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Place;
import io.hmflow.flow.types.FlowType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where an instantiation comes from: the unit whose code has it, and what led to it there.
 *
 * @param place the {@link Place} of that code
 * @param depth how many needs were supplied on the way from the code to here
 * @param packing the dictionaries that are being built as values, innermost first
 */
record Origin(Unit unit, int place, int depth, @Nullable Packing packing) {

  /** A dictionary that is being built as a value, and the method of it that is being filled. */
  record Packing(Evidence evidence, FlowType dictionary, Name method, @Nullable Packing outer) {}

  static Origin at(Unit unit, int place) {
    return new Origin(unit, place, 0, null);
  }

  Origin deeper() {
    return new Origin(unit, place, depth + 1, packing);
  }

  Origin filling(Evidence evidence, FlowType dictionary, Name method) {
    return new Origin(unit, place, depth, new Packing(evidence, dictionary, method, packing));
  }

  /** The dictionary for this evidence, if building it is what led here. */
  @Nullable FlowType alreadyPacking(Evidence evidence) {
    for (Packing step = packing; step != null; step = step.outer()) {
      if (step.evidence().equals(evidence)) {
        return step.dictionary();
      }
    }
    return null;
  }

  Optional<Name> packedAs() {
    return packing == null ? Optional.empty() : Optional.of(packing.method());
  }
}
