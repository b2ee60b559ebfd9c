package io.hmflow.infer.elaborate;

import io.hmflow.core.Evidence;
import io.hmflow.core.Lists;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.constraints.Proof;
import io.hmflow.infer.constraints.Wanted;
import io.hmflow.infer.types.Freezer;
import java.util.Map;
import java.util.Objects;

/** Turns a finished proof into Core evidence. */
public final class EvidenceWriter {
  private EvidenceWriter() {}

  /** The evidence, given that of the dictionaries in scope. */
  public static Evidence write(Proof proof, Freezer freezer, Map<Dictionary, Evidence> inScope) {
    if (proof instanceof Wanted wanted) {
      return write(wanted.proof(), freezer, inScope);
    }
    if (proof instanceof Dictionary dictionary) {
      return Objects.requireNonNull(inScope.get(dictionary), "a dictionary is out of scope");
    }
    if (proof instanceof Proof.ByInstance instance) {
      return new Evidence.FromInstance(
          instance.instance(),
          freezer.freezeAll(instance.typeArguments()),
          Lists.map(instance.arguments(), argument -> write(argument, freezer, inScope)));
    }
    if (proof instanceof Proof.BySuperclass superclass) {
      return new Evidence.Superclass(
          write(superclass.dictionary(), freezer, inScope),
          superclass.subclass(),
          superclass.index());
    }
    throw new IllegalStateException("an error was excused but not reported");
  }
}
