package io.hmflow.infer.constraints;

import io.hmflow.core.Instance;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import java.util.List;

/** Matches the types of an instance's head against those of a constraint, solving no unknown. */
public final class HeadMatch {
  /** From worst to best. */
  enum Outcome {
    NEVER,
    PERHAPS_LATER,
    NOW
  }

  private final Thawer assignments = new Thawer();
  private Outcome outcome = Outcome.NOW;

  static HeadMatch of(Instance instance, OpenConstraint constraint) {
    HeadMatch match = new HeadMatch();
    match.extendLast(instance.head().arguments(), constraint.arguments());
    return match;
  }

  /** Whether every constraint that {@code specific} matches is matched by {@code general} too. */
  public static boolean subsumes(Instance general, Instance specific) {
    Thawer thawer = new Thawer();
    thawer.bind(specific.typeParameters(), 0);
    return of(general, thawer.thaw(specific.head())).outcome == Outcome.NOW;
  }

  /** The types at which an instance proves a constraint that it matches. */
  public static Thawer typesFor(Instance instance, OpenConstraint constraint) {
    return of(instance, constraint).assignments;
  }

  Outcome outcome() {
    return outcome;
  }

  /** The types that the instance's variables have matched so far. */
  Thawer assignments() {
    return assignments;
  }

  /** Matches one more pair of types. */
  void extend(Type pattern, OpenType type) {
    List<OpenType> arguments = OpenTypes.arguments(type);
    if (pattern instanceof Type.Variable variable) {
      int count = variable.arguments().size();
      if (count <= arguments.size()) {
        assign(variable.variable(), count == 0 ? type : OpenTypes.dropArguments(type, count));
        extendLast(variable.arguments(), arguments);
        return;
      }
    } else if (pattern instanceof Type.Constructed constructed
        && type.resolve() instanceof OpenType.Constructed found
        && found.name().equals(constructed.name())
        && arguments.size() == constructed.arguments().size()) {
      extendLast(constructed.arguments(), arguments);
      return;
    }
    fail(TypeShape.isUndecided(type));
  }

  private void extendLast(List<Type> patterns, List<OpenType> types) {
    int offset = types.size() - patterns.size();
    for (int i = 0; i < patterns.size() && outcome != Outcome.NEVER; i++) {
      extend(patterns.get(i), types.get(offset + i));
    }
  }

  private void assign(TypeVariable variable, OpenType type) {
    OpenType earlier = assignments.assignment(variable);
    if (earlier == null) {
      assignments.assign(variable, type);
    } else if (!TypeShape.same(earlier, type)) {
      fail(TypeShape.mayUnify(earlier, type));
    }
  }

  private void fail(boolean mayMatchLater) {
    outcome = mayMatchLater && outcome != Outcome.NEVER ? Outcome.PERHAPS_LATER : Outcome.NEVER;
  }
}
