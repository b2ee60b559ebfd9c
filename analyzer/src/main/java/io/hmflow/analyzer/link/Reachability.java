package io.hmflow.analyzer.link;

import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.flow.summary.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The top-level bindings that the roots can reach. A method in a dictionary that travels as a value
 * is reached only once reachable code selects that method from such a dictionary.
 */
final class Reachability {
  private final Function<Name, Piece> pieces;
  private final Set<Name> reached = new LinkedHashSet<>();
  private final Deque<Name> pending = new ArrayDeque<>();
  private final Set<Name> selected = new HashSet<>();
  private final Map<Name, List<Name>> waitingForSelection = new LinkedHashMap<>();

  Reachability(Roots roots, Function<Name, Piece> pieces) {
    this.pieces = pieces;
    roots.run().forEach(this::reach);
    roots.exposed().forEach(this::reach);
    if (!roots.exposed().isEmpty()) {
      select(Piece.ANY_METHOD);
    }
    while (!pending.isEmpty()) {
      visit(pending.remove());
    }
  }

  /** In the order of discovery. */
  Set<Name> bindings() {
    return reached;
  }

  /** Whether a use in reachable code can run. */
  boolean isLive(Piece.Use use) {
    return use.packedAs().isEmpty() || selected.contains(use.packedAs().get()) || hasUnknownCode();
  }

  /** Whether code without source can run: a foreign function, a stub, or a library's user. */
  boolean hasUnknownCode() {
    return selected.contains(Piece.ANY_METHOD);
  }

  private void visit(Name binding) {
    Piece piece = pieces.apply(binding);
    for (Name method : piece.selectedMethods()) {
      select(method);
    }
    for (Piece.Use use : piece.uses()) {
      if (isLive(use)) {
        reach(use.binding());
      } else {
        waitingForSelection
            .computeIfAbsent(use.packedAs().orElseThrow(), unused -> new ArrayList<>())
            .add(use.binding());
      }
    }
  }

  private void select(Name method) {
    if (!selected.add(method)) {
      return;
    }
    if (method.equals(Piece.ANY_METHOD)) {
      waitingForSelection.values().forEach(waiting -> waiting.forEach(this::reach));
    } else {
      waitingForSelection.getOrDefault(method, List.of()).forEach(this::reach);
    }
  }

  private void reach(Name binding) {
    if (reached.add(binding)) {
      pending.add(binding);
    }
  }
}
