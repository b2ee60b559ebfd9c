package io.hmflow.baselines.cfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers call strings: the sites of the last few calls, the latest first. */
final class Contexts {
  /** In {@code f a b}, the function that {@code f a} gives back is entered by a call of its own. */
  private record Call(int site, int firstArgument) {}

  /** The context of top-level bindings. */
  static final int EMPTY = 0;

  private final int depth;
  private final List<List<Call>> strings = new ArrayList<>(List.of(List.of()));
  private final Map<List<Call>, Integer> numbers = new HashMap<>();

  Contexts(int depth) {
    this.depth = depth;
  }

  /** The context of the callee, for a call at {@code site} in the caller's context. */
  int enter(int site, int firstArgument, int caller) {
    if (depth == 0) {
      return EMPTY;
    }
    List<Call> earlier = strings.get(caller);
    List<Call> string = new ArrayList<>(List.of(new Call(site, firstArgument)));
    string.addAll(earlier.subList(0, Math.min(earlier.size(), depth - 1)));
    Integer known = numbers.putIfAbsent(string, strings.size());
    if (known != null) {
      return known;
    }
    strings.add(string);
    return strings.size() - 1;
  }
}
