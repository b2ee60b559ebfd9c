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
 * @param labels pairs (node, label of the module or {@link #UNKNOWN_LABEL})
 * @param functionLabels likewise, for functions; a constructor can label both kinds of value
 * @param handedOut the nodes whose functions code without source may call
 * @param points pairs (point of the module, node)
 * @param calls pairs (call of the module, node of a function that receives an argument)
 * @param selectedMethods the methods that it takes from dictionaries that travel as values, or
 *     {@link #ANY_METHOD}
 */
public record Piece(
    Name name,
    int nodeCount,
    IntArray inclusions,
    IntArray labels,
    IntArray functionLabels,
    Ports ports,
    List<Use> uses,
    List<Local> locals,
    List<Name> selectedMethods,
    IntArray points,
    IntArray calls,
    IntArray handedOut) {

  /** Stands for {@link io.hmflow.core.Label#OUTSIDE}. */
  public static final int UNKNOWN_LABEL = -1;

  /** Code without source may select any method. */
  public static final Name ANY_METHOD = new Name("", "*");

  /**
   * One instantiation of a top-level binding.
   *
   * @param nodes the use's node for each position of the binding's scheme
   * @param packedAs the method that it fills in a dictionary that travels as a value; the binding
   *     runs only if that method is selected somewhere
   */
  public record Use(Name binding, IntArray nodes, Optional<Name> packedAs) {}

  /**
   * A local binding.
   *
   * @param uses for each use, its node for each position of the scheme
   */
  public record Local(int variable, FlowScheme scheme, Ports ports, List<IntArray> uses) {}
}
