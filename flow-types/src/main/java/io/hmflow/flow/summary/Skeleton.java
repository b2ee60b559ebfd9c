package io.hmflow.flow.summary;

import io.hmflow.core.Name;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.Rows;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The part of a module's pieces that tells calls' targets and what is reachable.
 *
 * <p>Note [Skeletons]. Most of a graph tracks data, on which no target depends. A skeleton keeps
 * only the arrows among a scheme's positions, and only the nodes that flow to those or to a call.
 * Linked, skeletons give the same targets as the pieces. Where something that was left out flows
 * in, as a {@link Channel} does, the node has the label {@link #LEFT_OUT}, and a call that sees it
 * is looked up in the pieces. A skeleton is a few flat arrays, because a large program's are all
 * read in each run.
 *
 * @param bindings the module's, sorted
 * @param mentioned the other modules' bindings that it uses, and the methods that it selects or
 *     packs
 * @param inputs for each binding, its {@link Ports#inputs} at the arrows where functions pass in
 * @param outputs for each binding, its {@link Ports#outputs} at the arrows where its own come out
 * @param selections for each binding, its {@link Piece#selectedMethods}, as indices of the
 *     mentioned
 * @param calls those of its bindings' {@link Probes#calls} that are reported
 */
public record Skeleton(
    List<Name> bindings,
    List<Name> mentioned,
    Graph graph,
    Rows inputs,
    Rows outputs,
    Rows selections,
    IntArray calls,
    Uses uses) {
  public static final int LEFT_OUT = -2;
  public static final int NOT_PACKED = -1;

  /**
   * The nodes of the whole module. Edges are pairs (node, node that it includes).
   *
   * @param returnEdges those of local bindings; {@code reportEdges} likewise
   * @param labels pairs (node, label of a function, {@link Piece#UNKNOWN_LABEL} or {@link
   *     #LEFT_OUT})
   */
  public record Graph(
      int nodeCount,
      IntArray inclusions,
      IntArray returnEdges,
      IntArray reportEdges,
      IntArray labels) {}

  /**
   * The uses of top-level bindings, numbered through the module.
   *
   * @param used for each binding, what it uses: an index of the bindings followed by the mentioned
   * @param packedAs for each use, an index of the mentioned, or {@link #NOT_PACKED}
   * @param arguments for each use, its node for each of the used binding's inputs
   * @param results for each of the bindings and then the mentioned, if it is used, a node for each
   *     of its outputs. Every use gets the same from there, so a module's uses share them
   */
  public record Uses(Rows used, IntArray packedAs, Rows arguments, Rows results) {}

  /** See {@link Piece.Use#packedAs}. */
  public Optional<Name> packedAs(int use) {
    int method = uses.packedAs().get(use);
    return method == NOT_PACKED ? Optional.empty() : Optional.of(mentioned.get(method));
  }

  /** The index of one of the module's bindings. */
  public int indexOf(Name binding) {
    int index = Collections.binarySearch(bindings, binding);
    if (index < 0) {
      throw new IllegalArgumentException("there is no binding " + binding);
    }
    return index;
  }
}
