package io.hmflow.flow.summary;

import io.hmflow.core.Name;
import io.hmflow.solver.IntArray;
import java.util.List;
import java.util.Optional;

/**
 * The flow graph of one top-level binding. Its nodes are numbered from zero, {@link Channel}s
 * first.
 *
 * @param inclusions pairs (from, to)
 * @param reasons a {@link Reason} for each inclusion; empty for code that has no points
 * @param labels pairs (node, label of the module or {@link #UNKNOWN_LABEL})
 * @param functionLabels likewise, for functions; a constructor can label both kinds of value
 * @param selectedMethods the methods that it takes from dictionaries that travel as values, or
 *     {@link #ANY_METHOD}
 */
public record Piece(
    Name name,
    int nodeCount,
    IntArray inclusions,
    IntArray reasons,
    IntArray labels,
    IntArray functionLabels,
    Ports ports,
    List<Use> uses,
    List<Local> locals,
    List<Name> selectedMethods,
    Probes probes,
    MatchFacts matches) {

  /** Stands for {@link io.hmflow.core.Label#OUTSIDE}. */
  public static final int UNKNOWN_LABEL = -1;

  /** Code without source may select any method. */
  public static final Name ANY_METHOD = new Name("", "*");

  /** Whether it is code that the user wrote, and neither the library's nor generated. */
  public boolean isWritten() {
    return probes.points().size() > 0;
  }

  /**
   * One instantiation of a scheme.
   *
   * @param nodes the node for each position of the scheme
   * @param place the {@link Place} of the code that asked for it
   */
  public record Instantiation(IntArray nodes, int place) {}

  /**
   * A use of a top-level binding.
   *
   * @param packedAs the method that it fills in a dictionary that travels as a value; the binding
   *     runs only if that method is selected somewhere
   */
  public record Use(Name binding, Instantiation instantiation, Optional<Name> packedAs) {}

  /** A local binding, and its uses. */
  public record Local(int variable, FlowScheme scheme, Ports ports, List<Instantiation> uses) {}
}
