package io.hmflow.infer.constraints;

import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proves constraints from givens and instances, as far as their types are known. */
public final class Solver {
  /** The longest chain of instances that one constraint may need. */
  static final int DEPTH_LIMIT = 200;

  /** The most instances that one constraint may need in all. */
  static final int STEP_LIMIT = 100_000;

  private final Context context;
  private final InstanceTable instances;
  private final TypeableInstances typeable;
  private final Improvement improvement;
  private final Knots knots;
  private final Coercions coercions;
  private int steps;
  private boolean assumesCycles;

  public Solver(Context context, InstanceTable instances, TypeableInstances typeable) {
    this.context = context;
    this.instances = instances;
    this.typeable = typeable;
    this.knots = new Knots(context, instances);
    this.coercions = new Coercions(context);
    this.improvement = new Improvement(context, instances);
  }

  /** Solves what it can, and gives the constraints that are left, simplified by instances. */
  public List<Wanted> simplify(List<Wanted> goals) {
    List<Wanted> stuck = goals;
    for (int round = 0; round < STEP_LIMIT; round++) {
      List<Wanted> pending = stuck;
      stuck = new ArrayList<>();
      for (Wanted goal : pending) {
        steps = 0;
        reduce(goal, stuck);
      }
      if (!improvement.improve(stuck)) {
        break;
      }
    }
    return stuck;
  }

  /** Solves what it can of the constraints wanted since the mark, and postpones the rest. */
  public void simplifySince(int mark) {
    context.postpone(simplify(context.takeWantedSince(mark)));
  }

  /** What must be assumed for the constraints to hold, without repeats. No proof is kept. */
  public List<OpenConstraint> assumptionsFor(List<OpenConstraint> constraints, Origin origin) {
    Solver probe = new Solver(context, instances, typeable);
    probe.assumesCycles = true;
    List<Wanted> left =
        probe.simplify(Lists.map(constraints, constraint -> context.probe(constraint, origin)));
    return Givens.minimal(Lists.map(left, Wanted::constraint), context.environment());
  }

  public Knots knots() {
    return knots;
  }

  Coercions coercions() {
    return coercions;
  }

  Improvement improvement() {
    return improvement;
  }

  private void reduce(Wanted goal, List<Wanted> stuck) {
    OpenConstraint constraint = goal.constraint();
    if (constraint.isBroken() || steps > STEP_LIMIT || isBroken(constraint)) {
      goal.solve(Proof.Excused.PROOF);
      return;
    }
    Proof given = goal.scope().givens.proofOf(constraint);
    if (given != null) {
      goal.solve(given);
      return;
    }
    Instance instance = choose(goal);
    if (instance == null || mayBeGivenLater(goal)) {
      stuck.add(goal);
    } else if (goal.depth() > DEPTH_LIMIT || ++steps > STEP_LIMIT) {
      steps = STEP_LIMIT + 1;
      reportEndless(goal.root());
    } else if (assumesCycles && goal.isCircular()) {
      goal.solve(Proof.Excused.PROOF);
    } else if (!knots.has(instance)
        && goal.isCircular()
        && knots.tie(goal, instance, needs -> assumptionsFor(needs, goal.origin()))) {
      reduce(goal, stuck);
    } else {
      coercions.note(constraint);
      Thawer types = HeadMatch.typesFor(instance, constraint);
      List<OpenType> arguments = types.complete(instance.typeParameters(), goal.scope().level);
      List<Wanted> subgoals =
          Lists.map(
              instance.dictionaries(), needed -> goal.subgoal(types.thaw(needed.constraint())));
      goal.solve(new Proof.ByInstance(instance.name(), arguments, subgoals));
      subgoals.forEach(subgoal -> reduce(subgoal, stuck));
    }
  }

  private static boolean isBroken(OpenConstraint constraint) {
    return OpenTypes.mentions(constraint.asType(), OpenType.Broken.TYPE);
  }

  /** With {@code Show [a]} given, {@code Show [α]} waits: α may yet turn out to be {@code a}. */
  private static boolean mayBeGivenLater(Wanted goal) {
    OpenConstraint constraint = goal.constraint();
    return Lists.any(
        goal.scope().givens.about(constraint.className()),
        fact -> TypeShape.mayUnify(fact.constraint().asType(), constraint.asType()));
  }

  /** The one instance that fits the goal however its unknowns are solved, if there is one. */
  private @Nullable Instance choose(Wanted goal) {
    OpenConstraint constraint = goal.constraint();
    if (constraint.className().equals(WiredIn.TYPEABLE)) {
      return typeable.instanceFor(constraint.arguments().get(0), goal.origin().span());
    }
    List<Instance> best = bestMatches(constraint, HeadMatch.Outcome.NOW);
    List<Instance> coherent = Lists.filter(best, each -> !instances.overlap(each).isIncoherent());
    if (best.isEmpty() || coherent.size() > 1) {
      return null;
    }
    Instance chosen = (coherent.isEmpty() ? best : coherent).get(0);
    boolean mustWait =
        !instances.overlap(chosen).isIncoherent()
            && Lists.any(
                matches(constraint, HeadMatch.Outcome.PERHAPS_LATER),
                rival -> !instances.overlap(rival).isIncoherent());
    return mustWait ? null : chosen;
  }

  /** The instances that match in this way, less those that a more specific one overrides. */
  List<Instance> bestMatches(OpenConstraint constraint, HeadMatch.Outcome outcome) {
    List<Instance> matches = matches(constraint, outcome);
    return matches.size() <= 1
        ? matches
        : Lists.filter(matches, match -> !Lists.any(matches, other -> overrides(other, match)));
  }

  private List<Instance> matches(OpenConstraint constraint, HeadMatch.Outcome outcome) {
    return Lists.filter(
        instances.candidates(constraint),
        instance -> HeadMatch.of(instance, constraint).outcome() == outcome);
  }

  private boolean overrides(Instance specific, Instance general) {
    return (instances.overlap(specific).overridesOthers()
            || instances.overlap(general).mayBeOverridden())
        && HeadMatch.subsumes(general, specific)
        && !HeadMatch.subsumes(specific, general);
  }

  private void reportEndless(Wanted root) {
    Reporter reporter = context.reporter();
    reporter.report(
        root.origin().span(),
        "instance-depth",
        "finding an instance for "
            + new TypeErrors(reporter).show(root.constraint().asType())
            + " goes past the limit of "
            + DEPTH_LIMIT
            + " nested instances, or "
            + STEP_LIMIT
            + " in all");
  }
}
