package io.hmflow.flow;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Layout;
import io.hmflow.flow.types.Positions;
import io.hmflow.flow.types.Variance;

/**
 * Ties each position of a flow type to a channel: what the position gives out goes in, and what it
 * takes in comes out. On a leaf, each instantiation does the same to what replaces it.
 */
final class Escape implements Positions.Visitor {
  private final Graph graph;
  private final Channel channel;

  Escape(Graph graph, Channel channel) {
    this.graph = graph;
    this.channel = channel;
  }

  @Override
  public void plain(int node, Name holds, Variance variance) {
    tie(node, channel.entry(), channel.exit(), variance);
  }

  @Override
  public void slot(int node, int index, Name holds, Variance variance) {
    if (channel == Channel.EXCEPTIONS && holds.equals(Builtins.FUNCTION)) {
      int lane = Channel.laneOfExceptions(index);
      tie(node, lane, lane, variance);
    } else {
      plain(node, holds, variance);
    }
  }

  @Override
  public void leaf(FlowType.Leaf leaf, Variance variance) {
    plain(leaf.node(), Layout.MIXED, variance);
    boolean isOpaque = graph.quantifierOf(leaf.variable()) == null;
    if (!isOpaque || variance == Variance.UNUSED || channel == Channel.HIDDEN) {
      return;
    }
    // No instantiation will expand this leaf; see Note [Inner quantifiers].
    if (variance.givesOut()) {
      graph.label(channel.entry(), Piece.UNKNOWN_LABEL);
    }
    if (!Dictionaries.isInvented(leaf.variable())) {
      graph.include(Channel.HIDDEN.entry(), channel.entry());
      graph.include(channel.exit(), Channel.HIDDEN.exit());
    }
  }

  private void tie(int node, int entry, int exit, Variance variance) {
    if (variance.givesOut()) {
      graph.include(node, entry);
    }
    if (variance.takesIn()) {
      graph.include(exit, node);
    }
  }
}
