package io.hmflow.flow.types;

import io.hmflow.core.Name;
import java.util.List;

/** Walks the positions of a flow type, with the variance of each. */
public final class Positions {
  private Positions() {}

  /** Receives the positions. */
  public interface Visitor {
    /**
     * A position that is not a leaf.
     *
     * @param holds the type constructor of its values, or {@link Layout#MIXED}
     */
    void plain(int node, Name holds, Variance variance);

    default void slot(int node, int index, Name holds, Variance variance) {
      plain(node, holds, variance);
    }

    void leaf(FlowType.Leaf leaf, Variance variance);

    default void bound(FlowType.Binder binder, Variance variance) {}
  }

  public static void visit(FlowType type, Variance variance, Visitor visitor) {
    if (type instanceof FlowType.Data data) {
      Layout layout = data.layout();
      visitor.plain(data.node(), layout.name(), variance);
      for (int i = 0; i < data.slots().size(); i++) {
        Layout.Slot slot = layout.slots().get(i);
        visitor.slot(data.slots().get(i), i, slot.holds(), variance.within(slot.variance()));
      }
      for (int i = 0; i < data.arguments().size(); i++) {
        visit(data.arguments().get(i), variance.within(layout.parameterVariance(i)), visitor);
      }
    } else if (type instanceof FlowType.Leaf leaf) {
      visitor.leaf(leaf, variance);
      visitAll(leaf.arguments(), variance.within(Variance.INVARIANT), visitor);
    } else if (type instanceof FlowType.Bound bound) {
      visitor.bound(bound.binder(), variance);
      visitAll(bound.arguments(), variance.within(Variance.INVARIANT), visitor);
    } else if (type instanceof FlowType.Quantified quantified) {
      Variance supplied = variance.within(Variance.CONTRAVARIANT);
      for (FlowType.Binder binder : quantified.binders()) {
        visitor.plain(binder.node(), Layout.MIXED, supplied);
      }
      visitAll(quantified.dictionaries(), supplied, visitor);
      visit(quantified.body(), variance, visitor);
    }
  }

  public static void visitAll(List<FlowType> types, Variance variance, Visitor visitor) {
    for (int i = 0; i < types.size(); i++) {
      visit(types.get(i), variance, visitor);
    }
  }
}
