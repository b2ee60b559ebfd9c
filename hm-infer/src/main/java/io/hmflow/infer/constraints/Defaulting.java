package io.hmflow.infer.constraints;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses types for the unknowns that only numeric and other standard classes constrain. */
public final class Defaulting {
  /** The candidates of a module without a {@code default} declaration. */
  public static final List<OpenType> STANDARD =
      List.of(OpenTypes.of(Builtins.INTEGER), OpenTypes.of(Builtins.DOUBLE));

  /** The same under {@code OverloadedStrings}. */
  public static final List<OpenType> WITH_STRING =
      Lists.concat(STANDARD, List.of(OpenTypes.of(Builtins.LIST, OpenTypes.of(Builtins.CHAR))));

  private final Context context;
  private final Solver solver;
  private final List<OpenType> candidates;
  private final boolean isExtended;

  /**
   * The defaulting rule of a module.
   *
   * @param isExtended whether, as under {@code ExtendedDefaultRules}, any class may take part, and
   *     the unit and list types are tried first
   */
  public Defaulting(Context context, Solver solver, List<OpenType> candidates, boolean isExtended) {
    this.context = context;
    this.solver = solver;
    this.candidates =
        isExtended
            ? Lists.concat(
                List.of(OpenTypes.of(Builtins.UNIT), OpenTypes.of(Builtins.LIST)), candidates)
            : candidates;
    this.isExtended = isExtended;
  }

  /** Solves the constraints, by defaults where need be, and gives those that are left. */
  public List<Wanted> solve(List<Wanted> wanted) {
    List<Wanted> stuck = solver.simplify(wanted);
    solver.coercions().decide();
    stuck = solver.simplify(stuck);
    while (applyDefaults(stuck)) {
      stuck = solver.simplify(stuck);
    }
    return stuck;
  }

  private boolean applyDefaults(List<Wanted> stuck) {
    Map<Unknown, List<Wanted>> byUnknown = new LinkedHashMap<>();
    for (Wanted goal : stuck) {
      for (Unknown unknown : OpenTypes.unknowns(goal.constraint().asType())) {
        byUnknown.computeIfAbsent(unknown, key -> new ArrayList<>()).add(goal);
      }
    }
    boolean changed = false;
    for (Map.Entry<Unknown, List<Wanted>> entry : byUnknown.entrySet()) {
      changed |= applyDefault(entry.getKey(), entry.getValue());
    }
    return changed;
  }

  private boolean applyDefault(Unknown unknown, List<Wanted> goals) {
    List<Wanted> simple = Lists.filter(goals, Defaulting::isOnBareVariable);
    Set<Name> classes =
        new LinkedHashSet<>(Lists.map(simple, goal -> goal.constraint().className()));
    boolean applies =
        isExtended
            ? Lists.any(classes, WiredIn::isStandardClass)
            : simple.size() == goals.size()
                && Lists.all(classes, WiredIn::isStandardClass)
                && Lists.any(classes, this::isNumeric);
    if (applies) {
      for (OpenType candidate : candidates) {
        if (Lists.all(classes, each -> holds(goals.get(0), each, candidate))) {
          return context.tryUnify(unknown, candidate);
        }
      }
    }
    return false;
  }

  private static boolean isOnBareVariable(Wanted goal) {
    List<OpenType> arguments = goal.constraint().arguments();
    return arguments.size() == 1 && arguments.get(0).resolve() instanceof Unknown;
  }

  private boolean isNumeric(Name className) {
    return className.equals(WiredIn.NUM)
        || className.equals(WiredIn.IS_STRING)
        || Lists.any(
            context.environment().typeClass(className).superclasses(),
            superclass -> isNumeric(superclass.className()));
  }

  private boolean holds(Wanted like, Name className, OpenType type) {
    return solver
        .assumptionsFor(List.of(new OpenConstraint(className, List.of(type))), like.origin())
        .isEmpty();
  }
}
