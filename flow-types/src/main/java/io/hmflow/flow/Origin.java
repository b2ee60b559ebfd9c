package io.hmflow.flow;

import io.hmflow.core.Evidence;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.summary.Place;
import io.hmflow.flow.types.FlowType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where an instantiation comes from: the unit whose code has it, and what led to it there.
 *
 * @param place the {@link Place} of that code
 * @param supplying the needs that were supplied on the way from the code to here, innermost first
 * @param isCyclic whether that way may go on for ever; see Note [Cycles of needs]
 * @param packing the dictionaries that are being built as values, innermost first
 */
record Origin(
    Unit unit,
    int place,
    @Nullable Supplying supplying,
    boolean isCyclic,
    @Nullable Packing packing) {

  /** A need that is being supplied, and the size of its types. */
  record Supplying(Need need, int size, @Nullable Supplying outer) {}

  /** A dictionary that is being built as a value, and the method of it that is being filled. */
  record Packing(Evidence evidence, FlowType dictionary, Name method, @Nullable Packing outer) {}

  static Origin at(Unit unit, int place) {
    return new Origin(unit, place, null, false, null);
  }

  /** The way goes on for ever only if some method comes up again at types that are no smaller. */
  Origin supplying(Need need) {
    int size = Mentioned.sizeWithDictionary(need);
    boolean repeats = isCyclic;
    for (Supplying step = supplying; step != null && !repeats; step = step.outer()) {
      repeats = step.size() <= size && step.need().isOfSameMethod(need);
    }
    return new Origin(unit, place, new Supplying(need, size, supplying), repeats, packing);
  }

  /** For an instantiation that serves all the cyclic ways in this unit, whatever they pack. */
  Origin shared() {
    return new Origin(unit, place, null, true, null);
  }

  Origin filling(Evidence evidence, FlowType dictionary, Name method) {
    return new Origin(
        unit, place, supplying, isCyclic, new Packing(evidence, dictionary, method, packing));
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
