package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import java.util.List;

/** A way by which a label reaches a node, from where it is made. */
public record Trace(Label label, List<Hop> hops) {

  /** The kinds of edge; see Note [Two passes]. */
  public enum Edge {
    INCLUSION,
    RETURN,
    REPORT
  }

  /** One edge, between nodes of the linked graph. */
  public record Hop(Edge edge, int from, int to) {}
}
