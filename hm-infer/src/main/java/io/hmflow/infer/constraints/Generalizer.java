package io.hmflow.infer.constraints;

import io.hmflow.core.Lists;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Unknown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Decides what a group of bindings without signatures quantifies over. */
public final class Generalizer {
  /** The variables and dictionaries that a binding takes. */
  public record Quantifiers(List<Rigid> variables, List<Dictionary> dictionaries) {
    public static final Quantifiers NONE = new Quantifiers(List.of(), List.of());

    /** Those that a type mentions, directly or through a constraint. */
    public Quantifiers relevantTo(OpenType type) {
      if (variables.isEmpty()) {
        return this;
      }
      Set<Rigid> all = new HashSet<>(variables);
      Set<Rigid> reached = OpenTypes.rigids(type);
      reached.retainAll(all);
      List<Dictionary> relevant =
          connected(
              reached,
              dictionaries,
              each -> Lists.filter(OpenTypes.rigids(each.constraint().asType()), all::contains));
      return new Quantifiers(List.copyOf(reached), relevant);
    }
  }

  private final Context context;
  private final Solver solver;
  private final boolean allowsFlexibleContexts;

  public Generalizer(Context context, Solver solver, boolean allowsFlexibleContexts) {
    this.context = context;
    this.solver = solver;
    this.allowsFlexibleContexts = allowsFlexibleContexts;
  }

  /**
   * Quantifies over the unknowns of the types that are deeper than the present level, and over the
   * constraints on them. The other constraints are postponed.
   *
   * @param isRestricted whether the monomorphism restriction keeps constrained unknowns as they are
   */
  public Quantifiers generalize(List<OpenType> types, List<Wanted> wanted, boolean isRestricted) {
    List<Wanted> stuck = solver.simplify(wanted);
    if (isRestricted) {
      stuck.forEach(goal -> keepMonomorphic(goal.constraint().asType()));
    } else {
      keepDeterminedMonomorphic(stuck);
    }
    Set<Unknown> chosen = new LinkedHashSet<>();
    types.forEach(type -> chosen.addAll(deepUnknowns(type)));
    List<Wanted> quantified =
        connected(
            chosen,
            Lists.filter(stuck, this::isQuantifiable),
            goal -> deepUnknowns(goal.constraint().asType()));
    Set<Wanted> taken = new HashSet<>(quantified);
    context.postpone(Lists.filter(stuck, goal -> !taken.contains(goal)));

    List<Rigid> variables = Lists.map(chosen, Unknown::generalize);
    List<Dictionary> dictionaries =
        Lists.map(
            Givens.minimal(Lists.map(quantified, Wanted::constraint), context.environment()),
            Dictionary::new);
    Givens givens = Givens.NONE.with(dictionaries, context.environment());
    quantified.forEach(
        goal -> goal.solve(Objects.requireNonNull(givens.proofOf(goal.constraint()))));
    return new Quantifiers(variables, dictionaries);
  }

  /** Keeps bindings at or below the present level from generalising the unknowns of a type. */
  public void keepMonomorphic(OpenType type) {
    OpenTypes.unknowns(type).forEach(unknown -> unknown.lowerTo(context.level()));
  }

  /** In {@code MonadState s m} with {@code m} from outside, {@code s} is not ours to choose. */
  private void keepDeterminedMonomorphic(List<Wanted> stuck) {
    List<Improvement.Determination> open = new ArrayList<>();
    stuck.forEach(goal -> open.addAll(solver.improvement().determinations(goal.constraint())));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Improvement.Determination each : open) {
        if (deepUnknowns(each.from()).isEmpty() && !deepUnknowns(each.to()).isEmpty()) {
          keepMonomorphic(each.to());
          changed = true;
        }
      }
    }
  }

  private boolean isQuantifiable(Wanted goal) {
    List<OpenType> arguments = goal.constraint().arguments();
    boolean isFlexible = arguments.size() == 1 && OpenTypes.headOf(arguments.get(0)).isPresent();
    return (allowsFlexibleContexts || !isFlexible)
        && !OpenTypes.anyPart(
            goal.constraint().asType(),
            part -> part instanceof Rigid rigid && rigid.level() > context.level());
  }

  private List<Unknown> deepUnknowns(OpenType type) {
    return Lists.filter(OpenTypes.unknowns(type), unknown -> unknown.level() > context.level());
  }

  /** The items that mention a reached variable; their other variables count as reached too. */
  private static <V, T> List<T> connected(
      Set<V> reached, List<T> items, Function<T, List<V>> variablesOf) {
    List<List<V>> mentions = Lists.map(items, variablesOf);
    int before = -1;
    while (reached.size() > before) {
      before = reached.size();
      for (List<V> mentioned : mentions) {
        if (Lists.any(mentioned, reached::contains)) {
          reached.addAll(mentioned);
        }
      }
    }
    List<T> result = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (Lists.any(mentions.get(i), reached::contains)) {
        result.add(items.get(i));
      }
    }
    return result;
  }
}
