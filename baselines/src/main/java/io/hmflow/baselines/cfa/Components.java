package io.hmflow.baselines.cfa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Tarjan's algorithm, on the inclusions between sets. */
final class Components {
  private static final int DONE = Integer.MAX_VALUE;

  private final IntFunction<SetNode> nodes;
  private final int[] lowest;
  private final List<SetNode> stack = new ArrayList<>();
  private final List<List<SetNode>> found = new ArrayList<>();

  private Components(int count, IntFunction<SetNode> nodes) {
    this.nodes = nodes;
    this.lowest = new int[count];
  }

  /** The strongly connected components, each before those that it is included in. */
  static List<List<SetNode>> inTopologicalOrder(int count, IntFunction<SetNode> nodes) {
    Components search = new Components(count, nodes);
    for (int id = 0; id < count; id++) {
      search.reach(nodes.apply(id));
    }
    Collections.reverse(search.found);
    return search.found;
  }

  /** The lowest place in the stack, counted from 1, that the node is known to lead to. */
  private int reach(SetNode node) {
    if (lowest[node.id] != 0) {
      return lowest[node.id];
    }
    stack.add(node);
    int place = stack.size();
    lowest[node.id] = place;
    node.successors.forEach(
        successor -> {
          int reached = reach(nodes.apply(successor));
          lowest[node.id] = Math.min(lowest[node.id], reached);
        });
    if (lowest[node.id] == place) {
      List<SetNode> members = stack.subList(place - 1, stack.size());
      members.forEach(member -> lowest[member.id] = DONE);
      found.add(List.copyOf(members));
      members.clear();
    }
    return lowest[node.id];
  }
}
