package io.hmflow.analyzer.link;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Piece;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A program's pieces, numbered as they are met. */
final class NumberedPieces implements Reachability.Code {
  private final Function<Name, Piece> pieces;
  private final Map<Name, Integer> numbers = new HashMap<>();
  private final List<Name> names = new ArrayList<>();

  NumberedPieces(Function<Name, Piece> pieces) {
    this.pieces = pieces;
  }

  @Override
  public int numberOf(Name binding) {
    Integer earlier = numbers.putIfAbsent(binding, names.size());
    if (earlier != null) {
      return earlier;
    }
    names.add(binding);
    return names.size() - 1;
  }

  @Override
  public void describe(int binding, Reachability to) {
    Piece piece = pieces.apply(names.get(binding));
    piece.selectedMethods().forEach(to::select);
    piece.uses().forEach(use -> to.use(numberOf(use.binding()), use.packedAs()));
  }

  /** In the same order. */
  Set<Name> namesOf(IntArray bindings) {
    return new LinkedHashSet<>(Lists.generate(bindings.size(), i -> names.get(bindings.get(i))));
  }
}
