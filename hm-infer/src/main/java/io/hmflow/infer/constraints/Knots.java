package io.hmflow.infer.constraints;

import io.hmflow.core.Constraint;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Instances that stand for dictionaries which contain themselves.
 *
 * <p>With {@code instance Show (f (Fix f)) => Show (Fix f)}, proving {@code Show (Fix Maybe)} leads
 * back to {@code Show (Fix Maybe)}. Evidence is a finite tree, so the module gets an instance for
 * exactly that type, which the inner occurrence can name. Its methods pass on to the original's.
 */
public final class Knots {
  /** Importers may see the same knot from several modules, and any of them will do. */
  private static final Overlap PREFERRED = new Overlap(true, false, true);

  /** The instance {@code name} of this module stands for a use of {@code original}. */
  public record Knot(Name name, Instance original, Span span) {}

  private final Context context;
  private final InstanceTable instances;
  private final List<Knot> tied = new ArrayList<>();

  public Knots(Context context, InstanceTable instances) {
    this.context = context;
    this.instances = instances;
  }

  /** The knots so far, oldest first. The list grows as more are tied. */
  public List<Knot> tied() {
    return Collections.unmodifiableList(tied);
  }

  boolean has(Instance instance) {
    return Lists.any(tied, knot -> knot.name().equals(instance.name()));
  }

  /**
   * Declares an instance for a goal that its own proof needs.
   *
   * @param assumptions gives what a constraint needs, besides itself
   * @return false if that cannot help
   */
  boolean tie(Wanted goal, Instance original, UnaryOperator<List<OpenConstraint>> assumptions) {
    Constraint head = Freezer.forDisplay().freeze(goal.constraint());
    Thawer thawer = new Thawer();
    List<TypeVariable> parameters =
        List.copyOf(Types.freeVariables(new Type.Constructed(head.className(), head.arguments())));
    List<Rigid> variables = thawer.bind(parameters, 0);
    OpenConstraint general = thawer.thaw(head);
    List<OpenConstraint> needed =
        assumptions.apply(Lists.concat(List.of(general), context.superclassesOf(general)));

    Name name =
        context.environment().own(head.className().text() + "[knot " + (tied.size() + 1) + "]");
    Instance knot = instances.instanceOf(name, variables, needed, general);
    if (HeadMatch.subsumes(knot, original)
        || Lists.any(needed, each -> !OpenTypes.unknowns(each.asType()).isEmpty())) {
      return false;
    }
    instances.declare(knot, PREFERRED);
    tied.add(new Knot(name, original, goal.origin().span()));
    return true;
  }
}
