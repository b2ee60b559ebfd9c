package io.hmflow.infer.support;

import io.hmflow.core.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final IntFunction<? extends Collection<Integer>> successors;
  private final int[] lowest;
  private final List<Integer> stack = new ArrayList<>();
  private final List<List<Integer>> found = new ArrayList<>();
  private int visits;

  private Components(int size, IntFunction<? extends Collection<Integer>> successors) {
    this.successors = successors;
    this.lowest = new int[size];
  }

  /**
   * The components of the nodes {@code 0..size-1}. Each is sorted, and comes after those that it
   * can reach; otherwise the nodes keep their order.
   */
  public static List<List<Integer>> of(
      int size, IntFunction<? extends Collection<Integer>> successors) {
    Components search = new Components(size, successors);
    for (int node = 0; node < size; node++) {
      if (search.lowest[node] == 0) {
        search.visit(node);
      }
    }
    return search.found;
  }

  /** The components of a graph whose edges are given by name; names of other things are ignored. */
  public static <T, N> List<List<T>> of(
      List<T> nodes, Function<T, N> nameOf, Function<T, Collection<N>> mentions) {
    Map<N, Integer> indices = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      indices.put(nameOf.apply(nodes.get(i)), i);
    }
    List<List<Integer>> components =
        of(
            nodes.size(),
            node ->
                Lists.map(
                    Lists.filter(mentions.apply(nodes.get(node)), indices::containsKey),
                    name -> Objects.requireNonNull(indices.get(name))));
    return Lists.map(components, component -> Lists.map(component, nodes::get));
  }

  private void visit(int node) {
    int number = ++visits;
    int base = stack.size();
    lowest[node] = number;
    stack.add(node);
    for (int successor : successors.apply(node)) {
      if (lowest[successor] == 0) {
        visit(successor);
      }
      lowest[node] = Math.min(lowest[node], lowest[successor]);
    }
    if (lowest[node] == number) {
      List<Integer> members = stack.subList(base, stack.size());
      members.forEach(member -> lowest[member] = FINISHED);
      Collections.sort(members);
      found.add(List.copyOf(members));
      members.clear();
    }
  }
}
