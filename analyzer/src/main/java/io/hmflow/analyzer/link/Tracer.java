package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Searches the linked graph backwards, breadth first, for the paths that the solver's two passes
 * allow: report edges nearest the target, return edges nearest the label. Safe for concurrent use.
 */
public final class Tracer {
  private final LabelTable labelTable;
  private final List<Placed> pieces;
  private final int outsideNode;
  private final Map<Trace.Edge, Digraph> sources;
  private final Digraph labels;
  private final Map<Integer, List<Name>> exclusions = new HashMap<>();

  Tracer(LinkedGraph graph) {
    int nodes = graph.nodeCount();
    this.labelTable = graph.labelTable();
    this.pieces = List.copyOf(graph.placed().values());
    this.outsideNode = nodes - 1;
    this.sources =
        Map.of(
            Trace.Edge.INCLUSION, Digraph.of(nodes, graph.inclusions()),
            Trace.Edge.RETURN, Digraph.of(nodes, graph.returnEdges()),
            Trace.Edge.REPORT, Digraph.of(nodes, graph.reportEdges()));
    this.labels = Digraph.of(nodes, graph.labels());
    for (Placed at : pieces) {
      for (MatchFacts.Constructors excluded : at.piece().matches().exclusions()) {
        exclusions.put(at.node(excluded.node()), excluded.names());
      }
    }
  }

  /** The piece that has a node; none has a channel, or the node of the unknown callers. */
  public Optional<Placed> pieceOf(int node) {
    if (node < Channel.NODES || node == outsideNode) {
      return Optional.empty();
    }
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).node(Channel.NODES) <= node) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return Optional.of(pieces.get(low));
  }

  /** A shortest path for each label that reaches the node. */
  public Collection<Trace> tracesTo(int node) {
    Map<Label, Trace> traces = new TreeMap<>();
    Search search = new Search(node, state -> true);
    while (search.advance()) {
      IntArray numbers = labels.successors(search.node());
      for (int i = 0; i < numbers.size(); i++) {
        traces.computeIfAbsent(labelTable.labelOf(numbers.get(i)), search::trace);
      }
    }
    return traces.values();
  }

  /** Follows one constructor; {@code mayBuild} says which labels can stand for it. */
  public Pursuit pursue(Name constructor, Predicate<Label> mayBuild) {
    return new Pursuit(constructor, mayBuild);
  }

  /** Searches for one constructor, past no node that excludes it. Not safe for concurrent use. */
  public final class Pursuit {
    private final Name constructor;
    private final Predicate<Label> mayBuild;
    private final Set<Integer> fruitless = new HashSet<>();

    private Pursuit(Name constructor, Predicate<Label> mayBuild) {
      this.constructor = constructor;
      this.mayBuild = mayBuild;
    }

    /** A shortest path by which the constructor reaches the node. */
    public Optional<Trace> arrivalAt(int node) {
      Search search = new Search(node, state -> !fruitless.contains(state) && lets(nodeOf(state)));
      while (search.advance()) {
        IntArray numbers = labels.successors(search.node());
        for (int i = 0; i < numbers.size(); i++) {
          Label label = labelTable.labelOf(numbers.get(i));
          if (LabelTable.mayBeData(numbers.get(i)) && mayBuild.test(label)) {
            return Optional.of(search.trace(label));
          }
        }
      }
      fruitless.addAll(search.towardsTarget.keySet());
      return Optional.empty();
    }

    /** The report edges by which written code can pass the constructor to a node of other code. */
    public List<Trace.Hop> entrancesTo(int node) {
      List<Trace.Hop> entrances = new ArrayList<>();
      Search search =
          new Search(
              node,
              state -> !isAscending(state) && lets(nodeOf(state)) && !isWritten(nodeOf(state)));
      while (search.advance()) {
        IntArray callers = sourcesOf(search.node(), Trace.Edge.REPORT);
        for (int i = 0; i < callers.size(); i++) {
          if (isWritten(callers.get(i))) {
            entrances.add(new Trace.Hop(Trace.Edge.REPORT, callers.get(i), search.node()));
          }
        }
      }
      return entrances;
    }

    private boolean lets(int node) {
      return !exclusions.getOrDefault(node, List.of()).contains(constructor);
    }
  }

  private boolean isWritten(int node) {
    return pieceOf(node).filter(at -> at.piece().isWritten()).isPresent();
  }

  private IntArray sourcesOf(int node, Trace.Edge edge) {
    return Objects.requireNonNull(sources.get(edge)).successors(node);
  }

  /** A state is a node, and whether a return edge lies between it and the target. */
  private static int stateOf(int node, boolean isAscending) {
    return 2 * node + (isAscending ? 1 : 0);
  }

  private static int nodeOf(int state) {
    return state / 2;
  }

  private static boolean isAscending(int state) {
    return state % 2 == 1;
  }

  /** The edge that leads from a state towards the target, and the state at its end. */
  private record Link(Trace.Edge edge, int next) {}

  /** One breadth-first search, over the states that it is allowed. */
  private final class Search {
    private static final int NO_STATE = -1;

    private final IntPredicate isAllowed;
    private final Map<Integer, Link> towardsTarget = new HashMap<>();
    private final Deque<Integer> pending = new ArrayDeque<>();
    private int state = NO_STATE;

    Search(int target, IntPredicate isAllowed) {
      this.isAllowed = isAllowed;
      offer(stateOf(target, false), Trace.Edge.INCLUSION);
    }

    /** Moves to the next state, if there is one. */
    boolean advance() {
      if (state != NO_STATE) {
        offerSources(Trace.Edge.INCLUSION, isAscending(state));
        offerSources(Trace.Edge.RETURN, true);
        if (!isAscending(state)) {
          offerSources(Trace.Edge.REPORT, false);
        }
      }
      state = pending.isEmpty() ? NO_STATE : pending.remove();
      return state != NO_STATE;
    }

    int node() {
      return nodeOf(state);
    }

    Trace trace(Label label) {
      List<Trace.Hop> hops = new ArrayList<>();
      int at = state;
      for (Link link = linkOf(at); link.next() != NO_STATE; link = linkOf(at)) {
        hops.add(new Trace.Hop(link.edge(), nodeOf(at), nodeOf(link.next())));
        at = link.next();
      }
      return new Trace(label, hops);
    }

    private Link linkOf(int from) {
      return Objects.requireNonNull(towardsTarget.get(from));
    }

    private void offerSources(Trace.Edge edge, boolean areAscending) {
      IntArray nodes = sourcesOf(node(), edge);
      for (int i = 0; i < nodes.size(); i++) {
        offer(stateOf(nodes.get(i), areAscending), edge);
      }
    }

    private void offer(int source, Trace.Edge edge) {
      if (!towardsTarget.containsKey(source) && isAllowed.test(source)) {
        towardsTarget.put(source, new Link(edge, state));
        pending.add(source);
      }
    }
  }
}
