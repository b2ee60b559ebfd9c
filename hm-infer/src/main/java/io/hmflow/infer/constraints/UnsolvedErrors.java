package io.hmflow.infer.constraints;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.TypePrinter;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.TypeShape;
import io.hmflow.infer.types.Unknown;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports the constraints that nothing could solve, each cause once. */
public final class UnsolvedErrors {
  private record Complaint(Span declaration, TypeShape constraint) {}

  private final Reporter reporter;
  private final Solver solver;
  private final boolean mayLackInstances;
  private final Set<Complaint> complaints = new HashSet<>();
  private final Set<Unknown> ambiguous = new HashSet<>();

  /**
   * A reporter for one module.
   *
   * @param mayLackInstances whether an error elsewhere may have hidden an instance, in which case a
   *     missing one is no news
   */
  public UnsolvedErrors(Reporter reporter, Solver solver, boolean mayLackInstances) {
    this.reporter = reporter;
    this.solver = solver;
    this.mayLackInstances = mayLackInstances;
  }

  public void report(List<Wanted> unsolved) {
    List<Wanted> inOrder = new ArrayList<>(unsolved);
    inOrder.sort((first, second) -> first.origin().span().compareTo(second.origin().span()));
    // An unknown that is left open is often only the result of another error, so those come last.
    Lists.filter(inOrder, goal -> !isAmbiguous(goal)).forEach(this::reportMissing);
    Lists.filter(inOrder, this::isAmbiguous).forEach(this::reportAmbiguous);
  }

  private boolean isAmbiguous(Wanted goal) {
    OpenConstraint constraint = goal.constraint();
    return Lists.any(constraint.arguments(), TypeShape::isUndecided)
        || !solver.bestMatches(constraint, HeadMatch.Outcome.PERHAPS_LATER).isEmpty();
  }

  private void reportMissing(Wanted goal) {
    reporter.failSilently();
    Span span = goal.origin().span();
    Span start = new Span(span.file(), span.line(), span.col(), span.line(), span.col());
    OpenConstraint constraint = goal.constraint();
    if (mayLackInstances
        || reporter.hasErrorOnLinesOf(start)
        || !complaints.add(new Complaint(goal.scope().declaration, new TypeShape(constraint)))) {
      return;
    }
    TypeErrors types = new TypeErrors(reporter);
    String shown = types.show(constraint.asType());
    List<Instance> rivals = solver.bestMatches(constraint, HeadMatch.Outcome.NOW);
    if (rivals.size() > 1) {
      String heads =
          String.join(" and ", Lists.map(rivals, each -> quote(TypePrinter.print(each.head()))));
      reporter.report(
          span,
          "overlapping-instances",
          "the instances " + heads + " overlap at " + shown,
          cause(goal, types));
    } else {
      List<String> notes = Lists.concat(List.of(cause(goal, types)), hints(constraint, shown));
      reporter.report(
          span, "missing-instance", "no instance for " + shown, notes.toArray(new String[0]));
    }
  }

  private static List<String> hints(OpenConstraint constraint, String shown) {
    if (Lists.any(constraint.arguments(), OpenTypes::isFunction)) {
      return List.of("a function may have been given too few arguments");
    }
    return Lists.any(constraint.arguments(), argument -> argument.resolve() instanceof Rigid)
        ? List.of("add " + shown + " to the context that binds the type variable")
        : List.of();
  }

  private void reportAmbiguous(Wanted goal) {
    reporter.failSilently();
    boolean isNews = ambiguous.addAll(OpenTypes.unknowns(goal.constraint().asType()));
    if (isNews && !mayLackInstances && !reporter.hasErrorOnLinesOf(goal.scope().declaration)) {
      TypeErrors types = new TypeErrors(reporter);
      reporter.report(
          goal.origin().span(),
          "ambiguous-type",
          "ambiguous type: nothing decides which instance "
              + types.show(goal.constraint().asType())
              + " means",
          cause(goal, types),
          "a type annotation would decide it");
    }
  }

  private static String cause(Wanted goal, TypeErrors types) {
    String cause = "it is needed by " + goal.origin().cause().get();
    return goal.depth() == 0
        ? cause
        : cause + ", for " + types.show(goal.root().constraint().asType());
  }
}
