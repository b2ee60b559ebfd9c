package io.hmflow.baselines.cfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers call strings: the sites of the last few calls, the latest first. */
final class Contexts {
  /** The context of top-level bindings. */
  static final int EMPTY = 0;

  private final int depth;
  private final List<List<Integer>> strings = new ArrayList<>(List.of(List.of()));
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  Contexts(int depth) {
    this.depth = depth;
  }

  /** The context of the callee, for a call at {@code site} in the caller's context. */
  int enter(int site, int caller) {
    if (depth == 0) {
      return EMPTY;
    }
    List<Integer> earlier = strings.get(caller);
    List<Integer> string = new ArrayList<>(List.of(site));
    string.addAll(earlier.subList(0, Math.min(earlier.size(), depth - 1)));
    Integer known = numbers.putIfAbsent(string, strings.size());
    if (known != null) {
      return known;
    }
    strings.add(string);
    return strings.size() - 1;
  }
}
