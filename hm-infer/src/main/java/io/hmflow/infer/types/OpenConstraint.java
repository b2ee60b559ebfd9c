package io.hmflow.infer.types;

import io.hmflow.core.Name;
import java.util.List;

/** A class applied to types that may hold unknowns. */
public record OpenConstraint(Name className, List<OpenType> arguments) {
  /** Stands for a constraint with an error: it always holds, and everything follows from it. */
  public static final OpenConstraint BROKEN = new OpenConstraint(OpenType.Broken.NAME, List.of());

  public boolean isBroken() {
    return className.equals(OpenType.Broken.NAME);
  }

  /** The same shape as a type, for the operations that treat both alike. */
  public OpenType asType() {
    return new OpenType.Constructed(className, arguments);
  }
}
