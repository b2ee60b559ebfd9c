package io.hmflow.infer.constraints;

import io.hmflow.core.Name;
import io.hmflow.infer.types.OpenType;
import java.util.List;

/** How a dictionary is made: evidence, before its types are final. */
public sealed interface Proof
    permits Dictionary, Wanted, Proof.ByInstance, Proof.BySuperclass, Proof.Excused {
  /** An instance at types, with proofs of its context. */
  record ByInstance(Name instance, List<OpenType> typeArguments, List<? extends Proof> arguments)
      implements Proof {}

  /** The {@code index}th superclass of a dictionary of class {@code subclass}. */
  record BySuperclass(Proof dictionary, Name subclass, int index) implements Proof {}

  /** Stands in where there is an error, or where no proof is kept. It never reaches Core. */
  enum Excused implements Proof {
    PROOF
  }
}
