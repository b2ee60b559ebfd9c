package io.hmflow.flow.types;

import io.hmflow.core.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies a flow type, replacing its flow variables, its leaves and some of its binders. */
public final class Rewriter {
  private final IntUnaryOperator nodes;
  private final Function<FlowType.Leaf, @Nullable FlowType> leaves;
  private final Map<FlowType.Binder, FlowType> bound = new HashMap<>();

  /** A rewriter that keeps leaves as leaves. */
  public Rewriter(IntUnaryOperator nodes) {
    this(nodes, leaf -> null);
  }

  /** {@code leaves} gives what replaces a leaf, its arguments aside, or null to keep it a leaf. */
  public Rewriter(IntUnaryOperator nodes, Function<FlowType.Leaf, @Nullable FlowType> leaves) {
    this.nodes = nodes;
    this.leaves = leaves;
  }

  /** Puts the same flow type in every occurrence of each binder. */
  public Rewriter binding(List<FlowType.Binder> binders, List<FlowType> replacements) {
    for (int i = 0; i < binders.size(); i++) {
      bound.put(binders.get(i), replacements.get(i));
    }
    return this;
  }

  public FlowType rewrite(FlowType type) {
    if (type instanceof FlowType.Data data) {
      return new FlowType.Data(
          data.layout(),
          nodes.applyAsInt(data.node()),
          data.slots().map(nodes),
          rewriteAll(data.arguments()));
    }
    if (type instanceof FlowType.Leaf leaf) {
      FlowType head = leaves.apply(leaf);
      return head == null
          ? new FlowType.Leaf(
              leaf.variable(), nodes.applyAsInt(leaf.node()), rewriteAll(leaf.arguments()))
          : head.applyTo(rewriteAll(leaf.arguments()));
    }
    if (type instanceof FlowType.Bound occurrence) {
      FlowType head = bound.get(occurrence.binder());
      return (head == null ? occurrence.binder().occurrence() : head)
          .applyTo(rewriteAll(occurrence.arguments()));
    }
    FlowType.Quantified quantified = (FlowType.Quantified) type;
    return new FlowType.Quantified(
        copyBinders(quantified.binders()),
        rewriteAll(quantified.dictionaries()),
        rewrite(quantified.body()));
  }

  public List<FlowType> rewriteAll(List<FlowType> types) {
    return Lists.map(types, this::rewrite);
  }

  /** New binders for these, which replace them from now on. */
  List<FlowType.Binder> copyBinders(List<FlowType.Binder> binders) {
    List<FlowType.Binder> copies = new ArrayList<>(binders.size());
    for (FlowType.Binder binder : binders) {
      FlowType.Binder copy =
          new FlowType.Binder(binder.variable(), nodes.applyAsInt(binder.node()));
      copies.add(copy);
      bound.put(binder, copy.occurrence());
    }
    return copies;
  }
}
