package io.hmflow.analyzer.link;

import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Piece;

/** A piece, and where its nodes are in the linked graph. */
public record Placed(Piece piece, int offset) {

  /** The linked graph's number for one of the piece's nodes. */
  public int node(int own) {
    return own < Channel.NODES ? own : own + offset;
  }

  /** The piece's number for a node of the linked graph. */
  public int own(int node) {
    return node < Channel.NODES ? node : node - offset;
  }
}
