package io.hmflow.flow;

import io.hmflow.core.Builtins;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.Primitives;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Positions;
import io.hmflow.flow.types.Variance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The flow rules for operations without a body. Their types say it all: what goes in at one
 * occurrence of a type variable may come out at any other, and every other output is new.
 */
final class PrimitiveRules implements Positions.Visitor {
  private final Unit unit;
  private final Graph graph;
  private final int label;
  private final Map<TypeVariable, Integer> hubs = new HashMap<>();

  private PrimitiveRules(Unit unit, int label) {
    this.unit = unit;
    this.graph = unit.graph();
    this.label = label;
  }

  /** The flow type of the operation's result. */
  static FlowType apply(Expr.Primitive primitive, List<FlowType> arguments, Unit unit) {
    FlowType result = unit.spreader().spread(primitive.resultType());
    new PrimitiveRules(unit, primitive.label()).relate(primitive.operation(), arguments, result);
    return result;
  }

  private void relate(String operation, List<FlowType> arguments, FlowType result) {
    switch (operation) {
      case Primitives.COERCE -> passThrough(Channel.COERCIONS, arguments.get(0), result);
      case Primitives.SHARE -> passThrough(Channel.GLOBAL_STATE, arguments.get(0), result);
      case Primitives.RAISE ->
          graph.escape(arguments.get(0), Variance.COVARIANT, Channel.EXCEPTIONS);
      case Primitives.TRY -> {
        bySignature(arguments, result);
        FlowType outcome = firstArgumentOf(result);
        graph.escape(firstArgumentOf(outcome), Variance.CONTRAVARIANT, Channel.EXCEPTIONS);
      }
      default -> bySignature(arguments, result);
    }
  }

  private void passThrough(Channel channel, FlowType argument, FlowType result) {
    graph.escape(argument, Variance.COVARIANT, channel);
    graph.escape(result, Variance.CONTRAVARIANT, channel);
  }

  private void bySignature(List<FlowType> arguments, FlowType result) {
    Positions.visitAll(arguments, Variance.CONTRAVARIANT, this);
    Positions.visit(result, Variance.COVARIANT, this);
  }

  @Override
  public void plain(int node, Name holds, Variance variance) {
    if (!holds.equals(Builtins.FUNCTION)) {
      if (variance.givesOut()) {
        graph.label(node, label);
      }
      return;
    }
    if (variance.givesOut()) {
      graph.labelFunction(node, label);
    }
    if (variance.takesIn()) {
      graph.observeHandOut(node);
    }
  }

  @Override
  public void leaf(FlowType.Leaf leaf, Variance variance) {
    int hub = hubs.computeIfAbsent(leaf.variable(), unused -> unit.newNode());
    if (variance.takesIn()) {
      graph.include(leaf.node(), hub);
    }
    if (variance.givesOut()) {
      graph.include(hub, leaf.node());
    }
  }

  private static FlowType firstArgumentOf(FlowType type) {
    return ((FlowType.Data) type).arguments().get(0);
  }
}
