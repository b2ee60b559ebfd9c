package io.hmflow.flow.types;

import java.util.List;

/** Reduces subtyping between flow types of one shape to inclusions between their variables. */
public final class Subtyping {

  /** Receives {@code from ⊆ to}; a backward one goes from the supertype to the subtype. */
  public interface Inclusions {
    void include(int from, int to, boolean isBackward);
  }

  private final Inclusions inclusions;

  public Subtyping(Inclusions inclusions) {
    this.inclusions = inclusions;
  }

  /** {@code source ≼ target}. */
  public void flow(FlowType source, FlowType target) {
    relate(source, target, Variance.COVARIANT);
  }

  private void relate(FlowType source, FlowType target, Variance variance) {
    if (variance == Variance.UNUSED) {
      return;
    }
    if (source instanceof FlowType.Data from
        && target instanceof FlowType.Data to
        && from.layout() == to.layout()) {
      relateData(from, to, variance);
    } else if (source instanceof FlowType.Leaf from && target instanceof FlowType.Leaf to) {
      relate(from.node(), to.node(), variance);
      relateAll(from.arguments(), to.arguments(), Variance.INVARIANT);
    } else if (source instanceof FlowType.Bound from && target instanceof FlowType.Bound to) {
      relateAll(from.arguments(), to.arguments(), Variance.INVARIANT);
    } else if (source instanceof FlowType.Quantified from
        && target instanceof FlowType.Quantified to) {
      relateQuantified(from, to, variance);
    } else {
      throw new IllegalStateException(
          "shapes differ: "
              + FlowTypePrinter.print(source)
              + " and "
              + FlowTypePrinter.print(target));
    }
  }

  private void relate(int source, int target, Variance variance) {
    if (variance.givesOut()) {
      inclusions.include(source, target, false);
    }
    if (variance.takesIn()) {
      inclusions.include(target, source, true);
    }
  }

  private void relateData(FlowType.Data source, FlowType.Data target, Variance variance) {
    Layout layout = source.layout();
    relate(source.node(), target.node(), variance);
    for (int i = 0; i < source.slots().size(); i++) {
      Variance ofSlot = variance.within(layout.slots().get(i).variance());
      relate(source.slots().get(i), target.slots().get(i), ofSlot);
    }
    for (int i = 0; i < source.arguments().size(); i++) {
      Variance ofArgument = variance.within(layout.parameterVariance(i));
      relate(source.arguments().get(i), target.arguments().get(i), ofArgument);
    }
  }

  private void relateQuantified(
      FlowType.Quantified source, FlowType.Quantified target, Variance variance) {
    Variance supplied = variance.within(Variance.CONTRAVARIANT);
    for (int i = 0; i < source.binders().size(); i++) {
      relate(source.binders().get(i).node(), target.binders().get(i).node(), supplied);
    }
    relateAll(source.dictionaries(), target.dictionaries(), supplied);
    relate(source.body(), target.body(), variance);
  }

  private void relateAll(List<FlowType> sources, List<FlowType> targets, Variance variance) {
    for (int i = 0; i < sources.size(); i++) {
      relate(sources.get(i), targets.get(i), variance);
    }
  }
}
