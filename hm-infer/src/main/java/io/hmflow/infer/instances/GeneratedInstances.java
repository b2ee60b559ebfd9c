package io.hmflow.infer.instances;

import io.hmflow.core.Declarations;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.infer.constraints.Knots;
import io.hmflow.infer.constraints.TypeableInstances;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.typing.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Completes the instances that solving makes on demand: knots, and those of {@code Typeable}. */
public final class GeneratedInstances {
  /** The module's declarations at one moment, with what importers must know of its instances. */
  public record Visible(
      Declarations declarations, SortedMap<String, Overlap> overlaps, List<String> orphanModules) {}

  private final Typing typing;
  private int provedKnots;

  public GeneratedInstances(Typing typing) {
    this.typing = typing;
  }

  /** All that is declared so far, written or generated. */
  public Visible snapshot() {
    proveSuperclasses();
    InstanceTable table = typing.instances();
    List<Instance> instances =
        Lists.concat(
            table.ownInstances(),
            Lists.map(typing.typeable().made(), TypeableInstances.Made::instance));
    return new Visible(
        typing.environment().ownDeclarations(instances),
        table.ownOverlaps(),
        table.orphanModules());
  }

  /** The methods of all generated instances, once nothing else is left to solve. */
  public List<CheckedBinding> methods() {
    List<CheckedBinding> methods = new ArrayList<>();
    List<Knots.Knot> knots = typing.solver().knots().tied();
    for (int i = 0; i < knots.size(); i++) {
      methods.addAll(new MethodChecker(typing, false).methods(knots.get(i)));
      proveSuperclasses();
    }
    typing
        .typeable()
        .made()
        .forEach(
            made -> methods.addAll(new TypeableMethods(typing.environment(), made).bindings()));
    return methods;
  }

  /** Proving one knot's superclasses may tie the next. */
  private void proveSuperclasses() {
    List<Knots.Knot> knots = typing.solver().knots().tied();
    for (; provedKnots < knots.size(); provedKnots++) {
      Superclasses.prove(knots.get(provedKnots).name(), knots.get(provedKnots).span(), typing);
    }
  }
}
