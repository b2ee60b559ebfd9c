package io.hmflow.flow;

import io.hmflow.core.Evidence;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Reason;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Rewriter;
import io.hmflow.flow.types.Variance;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One instantiation of a scheme. It can catch up with a scheme that has grown since. */
final class Site {

  /** Connects a need of the scheme to the method that this use has for it. */
  interface NeedSupplier {
    void supply(Need need, FlowType.Quantified wanted, Origin origin);
  }

  private final Scheme scheme;
  private final @Nullable Name binding;
  private final Arguments arguments;
  private final Origin origin;
  private final NeedSupplier supplier;
  private final IntList nodes = new IntList();
  private final List<@Nullable FlowType> expansions = new ArrayList<>();
  private final FlowType type;
  private int partsSeen;
  private int inclusionsSeen;

  /** {@code binding} names a top-level binding, and is null for a local one. */
  Site(
      Scheme scheme,
      @Nullable Name binding,
      List<Type> types,
      List<Evidence> evidence,
      Origin origin,
      NeedSupplier supplier) {
    this.scheme = scheme;
    this.binding = binding;
    this.arguments = new Arguments(scheme.typeParameters(), types, scheme.dictionaries(), evidence);
    this.origin = origin;
    this.supplier = supplier;
    this.type = spreadNextPart();
    origin.unit().sites().add(this);
    Unit callee = scheme.unit();
    if (callee != null) {
      callee.uses().add(this);
    }
  }

  /** Every leaf of a type parameter gets a spread of its own. */
  private FlowType spreadNextPart() {
    Unit unit = origin.unit();
    for (int position = nodes.size(); position < scheme.endOfPart(partsSeen); position++) {
      FlowType expansion =
          scheme.isQuantifiedLeaf(position)
              ? unit.spreader().spread(arguments.types().get(scheme.parameterAt(position)))
              : null;
      expansions.add(expansion);
      nodes.add(expansion == null ? unit.newNode() : expansion.node());
    }
    return new Rewriter(nodes::get, leaf -> expansions.get(leaf.node()))
        .rewrite(scheme.parts().get(partsSeen++));
  }

  /** Supplies the needs, and copies the inclusions, that this use has not yet seen. */
  void catchUp() {
    origin.unit().graph().because(Reason.code(Reason.Kind.USE, origin.place()));
    while (partsSeen < scheme.parts().size()) {
      Need need = arguments.apply(scheme.needs().get(partsSeen - 1));
      supplier.supply(need, (FlowType.Quantified) spreadNextPart(), origin);
    }
    IntList inclusions = scheme.inclusions();
    for (; inclusionsSeen < inclusions.size(); inclusionsSeen += 2) {
      copy(inclusions.get(inclusionsSeen), inclusions.get(inclusionsSeen + 1));
    }
  }

  /** An inclusion between two leaves becomes subtyping between the spreads that replace them. */
  private void copy(int from, int to) {
    Graph graph = origin.unit().graph();
    FlowType source = from < 0 ? null : expansions.get(from);
    FlowType target = to < 0 ? null : expansions.get(to);
    if (source != null && target != null) {
      graph.flow(source, target);
    } else if (source != null && isChannel(to)) {
      graph.escape(source, Variance.COVARIANT, Channel.at(~to));
    } else if (target != null && isChannel(from)) {
      graph.escape(target, Variance.CONTRAVARIANT, Channel.at(~from));
    } else {
      graph.include(nodeAt(from), nodeAt(to));
    }
  }

  private static boolean isChannel(int end) {
    return end < 0 && ~end < Channel.NODES;
  }

  private int nodeAt(int end) {
    return end < 0 ? ~end : nodes.get(end);
  }

  FlowType type() {
    return type;
  }

  Scheme scheme() {
    return scheme;
  }

  @Nullable Name binding() {
    return binding;
  }

  Origin origin() {
    return origin;
  }

  /** The outermost node at each position of the scheme, put in order by {@code reorder}. */
  Piece.Instantiation freeze(UnaryOperator<IntArray> reorder) {
    return new Piece.Instantiation(reorder.apply(nodes.freeze()), origin.place());
  }
}
