package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.roaringbitmap.RoaringBitmap;

/**
 * Follows one constructor at a time forwards through the linked graph. Unlike the solver, it stops
 * at the nodes that exclude the constructor because an earlier case took it. Not safe for
 * concurrent use.
 *
 * <p>Note [Gates]. The scheme of {@code f Nothing = Just 0; f m = m} says that its argument may be
 * its result, and knows nothing of the case that takes {@code Nothing}. But a value that passes
 * through a use also goes down into the body, and arrives at the body's own node for the result.
 * That node is the gate of the use's result: a constructor waits there until it has reached the
 * gate, from this use or from any other.
 */
public final class ConstructorFlows {
  private static final int NO_GATE = Ports.NONE;

  // How far a search has got with a node. A value that is still ascending may take return edges.
  private static final byte UNSEEN = 0;
  private static final byte DESCENDING = 1;
  private static final byte ASCENDING = 2;
  private static final byte BARRED = 3;

  private final Tracer tracer;
  private final Digraph inclusions;
  private final Digraph returnEdges;
  private final Digraph reportEdges;
  private final int[] gates;
  private final Map<Label, IntList> homes = new TreeMap<>();
  private final Map<Name, IntList> exclusions = new HashMap<>();

  // Shared, and cleared after each search, so that one costs only as much as it visits.
  private final byte[] progress;

  ConstructorFlows(LinkedGraph graph, Tracer tracer) {
    this.tracer = tracer;
    this.inclusions = forwards(graph.nodeCount(), graph.inclusions());
    this.returnEdges = forwards(graph.nodeCount(), graph.returnEdges());
    this.reportEdges = forwards(graph.nodeCount(), graph.reportEdges());
    this.gates = new int[graph.nodeCount()];
    this.progress = new byte[graph.nodeCount()];
    Arrays.fill(gates, NO_GATE);
    for (int i = 0; i < graph.labels().size(); i += 2) {
      int number = graph.labels().get(i + 1);
      if (LabelTable.mayBeData(number)) {
        homes
            .computeIfAbsent(graph.labelTable().labelOf(number), unused -> new IntList())
            .add(graph.labels().get(i));
      }
    }
    for (Placed at : tracer.placed().values()) {
      addExclusions(at);
      for (Piece.Use use : at.piece().uses()) {
        Placed binding = Objects.requireNonNull(tracer.placed().get(use.binding()));
        addGates(at, use.instantiation(), binding, binding.piece().ports());
      }
      for (Piece.Local local : at.piece().locals()) {
        local.uses().forEach(use -> addGates(at, use, at, local.ports()));
      }
    }
  }

  private static Digraph forwards(int nodeCount, IntList pairs) {
    IntList reversed = new IntList();
    for (int i = 0; i < pairs.size(); i += 2) {
      reversed.addPair(pairs.get(i + 1), pairs.get(i));
    }
    return Digraph.of(nodeCount, reversed);
  }

  private void addExclusions(Placed at) {
    for (MatchFacts.Constructors excluded : at.piece().matches().exclusions()) {
      for (Name constructor : excluded.names()) {
        exclusions
            .computeIfAbsent(constructor, unused -> new IntList())
            .add(at.node(excluded.node()));
      }
    }
  }

  /** See Note [Gates]. A position that is an input too has sources besides the binding. */
  private void addGates(Placed user, Piece.Instantiation use, Placed binding, Ports ports) {
    for (int position = 0; position < use.nodes().size(); position++) {
      int output = ports.outputs().get(position);
      if (output != Ports.NONE && ports.inputs().get(position) == Ports.NONE) {
        gates[user.node(use.nodes().get(position))] = binding.node(output);
      }
    }
  }

  /** The labels of the program that can be data. */
  public Set<Label> dataLabels() {
    return Collections.unmodifiableSet(homes.keySet());
  }

  /** Where a constructor goes from those {@link #dataLabels} that can stand for it. */
  public Reach follow(Name constructor, List<Label> builders) {
    IntList barriers = exclusions.getOrDefault(constructor, new IntList());
    mark(barriers, BARRED);
    Spread spread = new Spread();
    Map<Integer, Label> origins = new HashMap<>();
    for (Label builder : builders) {
      IntList nodes = Objects.requireNonNull(homes.get(builder));
      for (int i = 0; i < nodes.size(); i++) {
        origins.putIfAbsent(nodes.get(i), builder);
        spread.enter(nodes.get(i), ASCENDING);
      }
    }
    spread.finish();
    Reach reach =
        new Reach(origins, setOf(spread.visited, ASCENDING), setOf(spread.visited, DESCENDING));
    mark(barriers, UNSEEN);
    mark(spread.visited, UNSEEN);
    return reach;
  }

  private void mark(IntList nodes, byte mark) {
    for (int i = 0; i < nodes.size(); i++) {
      progress[nodes.get(i)] = mark;
    }
  }

  private RoaringBitmap setOf(IntList nodes, byte atLeast) {
    RoaringBitmap set = new RoaringBitmap();
    for (int i = 0; i < nodes.size(); i++) {
      if (progress[nodes.get(i)] >= atLeast) {
        set.add(nodes.get(i));
      }
    }
    return set;
  }

  /** One search. Ascending nodes go first, so that few are visited in both ways. */
  private final class Spread {
    final IntList visited = new IntList();
    private final IntList ascending = new IntList();
    private final IntList descending = new IntList();
    // For each gate, pairs (node, how the value arrived).
    private final Map<Integer, IntList> waiting = new HashMap<>();

    void enter(int node, byte way) {
      if (progress[node] == UNSEEN) {
        visited.add(node);
      }
      if (progress[node] < way) {
        progress[node] = way;
        (way == ASCENDING ? ascending : descending).add(node);
      }
    }

    void finish() {
      while (!ascending.isEmpty() || !descending.isEmpty()) {
        byte way = ascending.isEmpty() ? DESCENDING : ASCENDING;
        int node = (way == ASCENDING ? ascending : descending).removeLast();
        cross(inclusions, node, way);
        cross(reportEdges, node, DESCENDING);
        if (way == ASCENDING) {
          cross(returnEdges, node, ASCENDING);
        }
        if (returnEdges.firstEdge(node) < returnEdges.endOfEdges(node)) {
          open(node);
        }
      }
    }

    private void cross(Digraph edges, int from, byte way) {
      for (int edge = edges.firstEdge(from); edge < edges.endOfEdges(from); edge++) {
        int node = edges.target(edge);
        if (gates[node] != NO_GATE && progress[gates[node]] == UNSEEN) {
          waiting.computeIfAbsent(gates[node], unused -> new IntList()).addPair(node, way);
        } else {
          enter(node, way);
        }
      }
    }

    private void open(int gate) {
      IntList queue = waiting.remove(gate);
      for (int i = 0; queue != null && i < queue.size(); i += 2) {
        enter(queue.get(i), (byte) queue.get(i + 1));
      }
    }
  }

  /** The nodes that one constructor reaches. */
  public final class Reach {
    private final Map<Integer, Label> origins;
    private final RoaringBitmap ascending;
    private final RoaringBitmap reached;

    private Reach(Map<Integer, Label> origins, RoaringBitmap ascending, RoaringBitmap reached) {
      this.origins = origins;
      this.ascending = ascending;
      this.reached = reached;
    }

    public boolean reaches(int node) {
      return reached.contains(node);
    }

    /** A shortest path to a node that it reaches. */
    public Trace traceTo(int target) {
      BackwardSearch search =
          tracer.searchFrom(
              target, (node, isAscending) -> (isAscending ? ascending : reached).contains(node));
      while (search.advance()) {
        Label origin = origins.get(search.node());
        if (origin != null) {
          return search.trace(origin);
        }
      }
      throw new IllegalArgumentException("the constructor does not reach node " + target);
    }

    /** The nodes of written code that pass it down to a node of other code. */
    public List<Integer> entrancesTo(int target) {
      List<Integer> entrances = new ArrayList<>();
      BackwardSearch search =
          tracer.searchFrom(
              target, (node, isAscending) -> !isAscending && reaches(node) && !isWritten(node));
      while (search.advance()) {
        IntArray callers = tracer.callersOf(search.node());
        for (int i = 0; i < callers.size(); i++) {
          if (reaches(callers.get(i)) && isWritten(callers.get(i))) {
            entrances.add(callers.get(i));
          }
        }
      }
      return entrances;
    }

    private boolean isWritten(int node) {
      return tracer.pieceOf(node).filter(at -> at.piece().isWritten()).isPresent();
    }
  }
}
