package io.hmflow.analyzer.link;

import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.flow.summary.Piece;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The top-level bindings that the roots can reach. A method in a dictionary that travels as a value
 * is reached only once reachable code selects that method from such a dictionary.
 */
final class Reachability {
  /** The code of a program, whose bindings have numbers. */
  interface Code {
    int numberOf(Name binding);

    /** Tells {@link #select} and {@link #use} all that the binding does. */
    void describe(int binding, Reachability to);
  }

  private final BitSet isReached = new BitSet();
  private final IntList reached = new IntList();
  private final Set<Name> selected = new HashSet<>();
  private final Map<Name, List<Integer>> waitingForSelection = new LinkedHashMap<>();

  private Reachability() {}

  static Reachability of(Roots roots, Code code) {
    Reachability result = new Reachability();
    roots.run().forEach(root -> result.reach(code.numberOf(root)));
    roots.exposed().forEach(root -> result.reach(code.numberOf(root)));
    if (!roots.exposed().isEmpty()) {
      result.select(Piece.ANY_METHOD);
    }
    for (int i = 0; i < result.reached.size(); i++) {
      code.describe(result.reached.get(i), result);
    }
    return result;
  }

  /** In the order of discovery. */
  IntArray bindings() {
    return reached.freeze();
  }

  boolean isReached(int binding) {
    return isReached.get(binding);
  }

  /** Whether a use in reachable code can run; see {@link Piece.Use#packedAs}. */
  boolean isLive(Optional<Name> packedAs) {
    return packedAs.isEmpty() || selected.contains(packedAs.get()) || hasUnknownCode();
  }

  /** Whether code without source can run: a foreign function, a stub, or a library's user. */
  boolean hasUnknownCode() {
    return selected.contains(Piece.ANY_METHOD);
  }

  void use(int binding, Optional<Name> packedAs) {
    if (isLive(packedAs)) {
      reach(binding);
    } else {
      waitingForSelection
          .computeIfAbsent(packedAs.orElseThrow(), unused -> new ArrayList<>())
          .add(binding);
    }
  }

  void select(Name method) {
    if (!selected.add(method)) {
      return;
    }
    if (method.equals(Piece.ANY_METHOD)) {
      waitingForSelection.values().forEach(waiting -> waiting.forEach(this::reach));
    } else {
      waitingForSelection.getOrDefault(method, List.of()).forEach(this::reach);
    }
  }

  private void reach(int binding) {
    if (!isReached.get(binding)) {
      isReached.set(binding);
      reached.add(binding);
    }
  }
}
