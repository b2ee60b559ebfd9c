package io.hmflow.infer.constraints;

import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Solves unknowns by functional dependencies, where constraints are stuck without them. */
final class Improvement {
  /** A constraint as one of its class's dependencies sees it. */
  record Determination(OpenConstraint constraint, TypeInfo.Dependency dependency) {
    OpenType from() {
      return at(dependency.from());
    }

    OpenType to() {
      return at(dependency.to());
    }

    private OpenType at(List<Integer> positions) {
      return new OpenType.Constructed(
          constraint.className(), Lists.map(positions, constraint.arguments()::get));
    }
  }

  private record Key(TypeInfo.Dependency dependency, TypeShape from) {}

  private final Context context;
  private final InstanceTable instances;
  private final Map<Name, Boolean> involvesDependencies = new HashMap<>();

  Improvement(Context context, InstanceTable instances) {
    this.context = context;
    this.instances = instances;
  }

  /** Whether it solved something, so that the constraints are worth another try. */
  boolean improve(List<Wanted> stuck) {
    boolean improved = false;
    Map<Key, Determination> seen = new HashMap<>();
    for (Wanted goal : stuck) {
      improved |= improveString(goal);
      for (Determination wanted : determinations(goal.constraint())) {
        Determination earlier =
            seen.putIfAbsent(new Key(wanted.dependency(), new TypeShape(wanted.from())), wanted);
        improved |= byGivens(wanted, goal) || byInstances(wanted, goal);
        improved |= earlier != null && equate(earlier.to(), wanted.to());
      }
    }
    return improved;
  }

  /** The dependencies of a constraint's class and of its superclasses. */
  List<Determination> determinations(OpenConstraint constraint) {
    if (!involvesDependencies(constraint.className())) {
      return List.of();
    }
    List<Determination> found = new ArrayList<>();
    dependenciesOf(constraint.className())
        .forEach(dependency -> found.add(new Determination(constraint, dependency)));
    Givens.superclassesOf(constraint, context.environment())
        .forEach(superclass -> found.addAll(determinations(superclass)));
    return found;
  }

  private List<TypeInfo.Dependency> dependenciesOf(Name className) {
    return context.environment().classInfo(className).orElseThrow().dependencies();
  }

  private boolean involvesDependencies(Name className) {
    Boolean known = involvesDependencies.get(className);
    if (known == null) {
      known =
          !className.equals(OpenType.Broken.NAME)
              && (!dependenciesOf(className).isEmpty()
                  || Lists.any(
                      context.environment().typeClass(className).superclasses(),
                      superclass -> involvesDependencies(superclass.className())));
      involvesDependencies.put(className, known);
    }
    return known;
  }

  private boolean byGivens(Determination wanted, Wanted goal) {
    for (Givens.Fact fact : goal.scope().givens.about(wanted.constraint().className())) {
      Determination given = new Determination(fact.constraint(), wanted.dependency());
      if (TypeShape.same(given.from(), wanted.from()) && equate(given.to(), wanted.to())) {
        return true;
      }
    }
    return false;
  }

  private boolean byInstances(Determination wanted, Wanted goal) {
    for (Instance instance : instances.candidates(wanted.constraint())) {
      HeadMatch determining = match(instance, wanted, wanted.dependency().from());
      if (determining.outcome() == HeadMatch.Outcome.NOW) {
        List<Integer> both = Lists.concat(wanted.dependency().from(), wanted.dependency().to());
        if (match(instance, wanted, both).outcome() != HeadMatch.Outcome.PERHAPS_LATER) {
          return false;
        }
        Thawer types = determining.assignments();
        types.complete(instance.typeParameters(), goal.scope().level);
        return equate(
            new Determination(types.thaw(instance.head()), wanted.dependency()).to(), wanted.to());
      }
    }
    return false;
  }

  private static HeadMatch match(Instance instance, Determination wanted, List<Integer> positions) {
    HeadMatch match = new HeadMatch();
    for (int position : positions) {
      match.extend(
          instance.head().arguments().get(position), wanted.constraint().arguments().get(position));
    }
    return match;
  }

  /**
   * A string literal at a type constructor with one {@code IsString} instance has that instance's
   * type. GHC's instances say so by an equality, as in {@code a ~ Char => IsString [a]}.
   */
  private boolean improveString(Wanted goal) {
    OpenConstraint constraint = goal.constraint();
    if (!constraint.className().equals(WiredIn.IS_STRING)
        || OpenTypes.headOf(constraint.arguments().get(0)).isEmpty()) {
      return false;
    }
    List<Instance> possible =
        Lists.filter(
            instances.candidates(constraint),
            each -> HeadMatch.of(each, constraint).outcome() != HeadMatch.Outcome.NEVER);
    if (possible.size() != 1
        || HeadMatch.of(possible.get(0), constraint).outcome() == HeadMatch.Outcome.NOW) {
      return false;
    }
    Thawer types = new Thawer();
    types.complete(possible.get(0).typeParameters(), goal.scope().level);
    return equate(constraint.asType(), types.thaw(possible.get(0).head()).asType());
  }

  /** Whether the types were different and now are equal. A conflict shows as a missing instance. */
  private boolean equate(OpenType left, OpenType right) {
    return !TypeShape.same(left, right)
        && context.tryUnify(left, right)
        && TypeShape.same(left, right);
  }
}
