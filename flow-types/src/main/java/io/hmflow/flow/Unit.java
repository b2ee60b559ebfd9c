package io.hmflow.flow;

import io.hmflow.core.Definition;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Rewriter;
import io.hmflow.flow.types.Spreader;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A top-level or local binding under analysis: a region of a graph, and the scheme for it. */
final class Unit {
  private final Graph graph;
  private final @Nullable Unit parent;
  private final int variable;
  private final int depth;
  private final Scheme scheme;
  private final Spreader spreader;
  private final IntList ports = new IntList();
  private final List<FlowType> parts = new ArrayList<>();
  private final Map<Need, FlowType> needs = new HashMap<>();
  private final Map<Integer, IntList> entries = new LinkedHashMap<>();
  private final List<Unit> children = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<Site> uses = new ArrayList<>();

  /** {@code variable} is a local binding's id, and {@link SourceMap#NONE} at the top level. */
  Unit(
      Graph graph,
      @Nullable Unit parent,
      int variable,
      Definition definition,
      Signatures signatures) {
    this.graph = graph;
    this.parent = parent;
    this.variable = variable;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.scheme =
        new Scheme(
            definition.typeParameters(), definition.dictionaries(), definition.type(), signatures);
    this.spreader = new Spreader(signatures.layouts(), this::newNode);
    scheme.belongsTo(this);
    for (TypeVariable parameter : definition.typeParameters()) {
      graph.quantify(parameter, this);
    }
    if (parent != null) {
      parent.children.add(this);
    }
    addPorts();
  }

  /** Gives the scheme's newest part its nodes in the body. */
  private FlowType addPorts() {
    while (ports.size() < scheme.positionCount()) {
      ports.add(newNode());
    }
    FlowType part = new Rewriter(ports::get).rewrite(scheme.parts().get(parts.size()));
    parts.add(part);
    return part;
  }

  /** The binding's flow type, as its body sees it. */
  FlowType generic() {
    return parts.get(0);
  }

  boolean hasNeed(Need need) {
    return needs.containsKey(need);
  }

  /** The need's flow type, as the body sees it. The scheme gains the need if it is new. */
  FlowType need(Need need) {
    FlowType part = needs.get(need);
    if (part == null) {
      scheme.addNeed(need);
      part = addPorts();
      needs.put(need, part);
    }
    return part;
  }

  int newNode() {
    return graph.newNode(this);
  }

  /** Notes an edge from a node outside this unit to one inside it. */
  void addEntry(int outer, int inner) {
    entries.computeIfAbsent(outer, unused -> new IntList()).add(inner);
  }

  /** For each outer node, the nodes of this unit and of those within it that it flows to. */
  Map<Integer, IntList> entries() {
    return entries;
  }

  /** The body's node for each position of the scheme. */
  IntList ports() {
    return ports;
  }

  /** The instantiations in this unit's own code. */
  List<Site> sites() {
    return sites;
  }

  /** The instantiations of this unit. */
  List<Site> uses() {
    return uses;
  }

  List<Unit> children() {
    return children;
  }

  Graph graph() {
    return graph;
  }

  @Nullable Unit parent() {
    return parent;
  }

  int variable() {
    return variable;
  }

  int depth() {
    return depth;
  }

  Scheme scheme() {
    return scheme;
  }

  Spreader spreader() {
    return spreader;
  }
}
