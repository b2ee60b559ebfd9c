package io.hmflow.analyzer.link;

import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import io.hmflow.solver.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Does for skeletons what {@link Linker} does for pieces; see Note [Skeletons]. */
public final class SkeletonLinker implements Reachability.Code {
  private static final int UNRESOLVED = -1;

  private final Function<String, Skeleton> skeletons;
  private final Map<String, Part> parts = new HashMap<>();
  private final List<Part> partOfBinding = new ArrayList<>();
  private final BitSet isIncluded = new BitSet();
  private final IntList unconnected = new IntList();
  private final LabelTable labelTable = new LabelTable();
  private final IntList inclusions = new IntList();
  private final IntList returnEdges = new IntList();
  private final IntList reportEdges = new IntList();
  private final IntList labels = new IntList();
  private int nodeCount;

  /** A module's skeleton, and the program's numbers for its first node and first binding. */
  record Part(Skeleton skeleton, int firstNode, int firstBinding, IntList numbersOfUsed) {}

  private SkeletonLinker(Function<String, Skeleton> skeletons) {
    this.skeletons = skeletons;
  }

  /**
   * Links a program.
   *
   * @param reported modules to include whole, even what no root reaches
   */
  public static SkeletonFlows link(
      Roots roots, List<String> reported, Function<String, Skeleton> skeletons) {
    return new SkeletonLinker(skeletons).link(roots, reported);
  }

  private SkeletonFlows link(Roots roots, List<String> reported) {
    for (String module : reported) {
      Part part = partOf(module);
      for (int i = 0; i < part.skeleton().bindings().size(); i++) {
        include(part.firstBinding() + i);
      }
    }
    roots.run().forEach(root -> include(numberOf(root)));
    roots.exposed().forEach(root -> expose(numberOf(root)));
    Reachability reachability = Reachability.of(roots, this);
    while (!unconnected.isEmpty()) {
      connect(unconnected.removeLast(), reachability);
    }
    LinkedGraph graph =
        new LinkedGraph(nodeCount, inclusions, returnEdges, reportEdges, labels, labelTable);
    return new SkeletonFlows(parts, new Solution(graph), reachability);
  }

  private Part partOf(String module) {
    return parts.computeIfAbsent(module, this::place);
  }

  private Part place(String module) {
    Skeleton skeleton = skeletons.apply(module);
    Skeleton.Graph graph = skeleton.graph();
    int usable = skeleton.bindings().size() + skeleton.mentioned().size();
    Part part = new Part(skeleton, nodeCount, partOfBinding.size(), new IntList(usable));
    for (int i = 0; i < usable; i++) {
      part.numbersOfUsed().add(UNRESOLVED);
    }
    partOfBinding.addAll(Collections.nCopies(skeleton.bindings().size(), part));
    addEdges(graph.inclusions(), inclusions);
    addEdges(graph.returnEdges(), returnEdges);
    addEdges(graph.reportEdges(), reportEdges);
    IntArray own = graph.labels();
    for (int i = 0; i < own.size(); i += 2) {
      boolean repeats = i > 0 && own.get(i + 1) == own.get(i - 1);
      labels.addPair(
          nodeCount + own.get(i),
          repeats ? labels.last() : labelTable.add(module, own.get(i + 1), true));
    }
    nodeCount += graph.nodeCount();
    return part;
  }

  private void addEdges(IntArray own, IntList all) {
    for (int i = 0; i < own.size(); i++) {
      all.add(nodeCount + own.get(i));
    }
  }

  @Override
  public int numberOf(Name binding) {
    Part part = partOf(binding.module());
    return part.firstBinding() + part.skeleton().indexOf(binding);
  }

  @Override
  public void describe(int binding, Reachability to) {
    Part part = partOfBinding.get(binding);
    int row = binding - part.firstBinding();
    Rows selections = part.skeleton().selections();
    for (int i = selections.start(row); i < selections.end(row); i++) {
      to.select(part.skeleton().mentioned().get(selections.item(i)));
    }
    Rows used = part.skeleton().uses().used();
    for (int use = used.start(row); use < used.end(row); use++) {
      to.use(usedBy(part, use), part.skeleton().packedAs(use));
    }
  }

  private int usedBy(Part part, int use) {
    int used = part.skeleton().uses().used().item(use);
    if (part.numbersOfUsed().get(used) == UNRESOLVED) {
      int mentioned = used - part.skeleton().bindings().size();
      int binding =
          mentioned < 0
              ? part.firstBinding() + used
              : numberOf(part.skeleton().mentioned().get(mentioned));
      part.numbersOfUsed().set(used, binding);
      connectResults(part, used, binding);
    }
    return part.numbersOfUsed().get(used);
  }

  private void connectResults(Part user, int used, int binding) {
    Part home = partOfBinding.get(binding);
    Rows results = user.skeleton().uses().results();
    Rows outputs = home.skeleton().outputs();
    int port = firstPort(outputs, binding, results.length(used));
    for (int i = results.start(used); i < results.end(used); i++, port++) {
      returnEdges.addPair(
          user.firstNode() + results.item(i), home.firstNode() + outputs.item(port));
    }
  }

  private int firstPort(Rows ports, int binding, int expectedCount) {
    Part home = partOfBinding.get(binding);
    int row = binding - home.firstBinding();
    if (ports.length(row) != expectedCount) {
      throw new IllegalStateException(
          "a use was analysed against another scheme of " + home.skeleton().bindings().get(row));
    }
    return ports.start(row);
  }

  private void include(int binding) {
    if (!isIncluded.get(binding)) {
      isIncluded.set(binding);
      unconnected.add(binding);
    }
  }

  /** Dead code learns from the rest of the program, but tells it nothing. */
  private void connect(int binding, Reachability reachability) {
    Part part = partOfBinding.get(binding);
    int row = binding - part.firstBinding();
    Rows used = part.skeleton().uses().used();
    for (int use = used.start(row); use < used.end(row); use++) {
      include(usedBy(part, use));
      if (reachability.isReached(binding) && reachability.isLive(part.skeleton().packedAs(use))) {
        connectArguments(part, use);
      }
    }
  }

  private void connectArguments(Part user, int use) {
    int binding = usedBy(user, use);
    Part home = partOfBinding.get(binding);
    Rows arguments = user.skeleton().uses().arguments();
    Rows inputs = home.skeleton().inputs();
    int port = firstPort(inputs, binding, arguments.length(use));
    for (int i = arguments.start(use); i < arguments.end(use); i++, port++) {
      if (inputs.item(port) != Ports.NONE) {
        reportEdges.addPair(
            home.firstNode() + inputs.item(port), user.firstNode() + arguments.item(i));
      }
    }
  }

  /** Unknown callers pass unknown functions in, by report edges like any argument. */
  private void expose(int root) {
    include(root);
    int outside = nodeCount++;
    labels.addPair(outside, LabelTable.OUTSIDE);
    Part part = partOfBinding.get(root);
    Rows inputs = part.skeleton().inputs();
    int row = root - part.firstBinding();
    for (int port = inputs.start(row); port < inputs.end(row); port++) {
      if (inputs.item(port) != Ports.NONE) {
        reportEdges.addPair(part.firstNode() + inputs.item(port), outside);
      }
    }
  }
}
