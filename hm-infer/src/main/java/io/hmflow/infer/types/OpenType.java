package io.hmflow.infer.types;

import io.hmflow.core.Name;
import java.util.List;

/** A type that may hold unknowns. Look at one only through {@link #resolve()}. */
public sealed interface OpenType
    permits Unknown,
        Rigid,
        OpenType.Constructed,
        OpenType.Applied,
        OpenType.Forall,
        OpenType.Broken {

  /** This type, with any solved unknown at its head replaced by the solution. */
  default OpenType resolve() {
    return this;
  }

  /** A type constructor with some or all of its arguments. */
  record Constructed(Name name, List<OpenType> arguments) implements OpenType {}

  /** An unknown or rigid variable with at least one argument. */
  record Applied(OpenType head, List<OpenType> arguments) implements OpenType {
    @Override
    public OpenType resolve() {
      OpenType resolved = head.resolve();
      boolean isVariable = resolved instanceof Unknown || resolved instanceof Rigid;
      return isVariable && resolved.equals(head) ? this : OpenTypes.apply(resolved, arguments);
    }
  }

  /**
   * A quantified type. Its body is not itself quantified. Only the scheme of a binding may quantify
   * over nothing.
   */
  record Forall(List<Rigid> variables, List<OpenConstraint> context, OpenType body)
      implements OpenType {}

  /** The type of whatever has an error. It fits every use, so that one error causes no others. */
  enum Broken implements OpenType {
    TYPE;

    /** What it is called in the interface of a module with errors. */
    public static final Name NAME = new Name("", "?");
  }
}
