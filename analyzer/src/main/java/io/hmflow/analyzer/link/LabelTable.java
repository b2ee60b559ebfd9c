package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.flow.summary.Piece;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the labels of a linked program, once for each node that they are put in. A number also
 * says whether the value is a function, since a constructor labels both kinds.
 */
final class LabelTable {
  static final int OUTSIDE = 0;

  private final List<String> modules = new ArrayList<>();
  private final IntList indices = new IntList();

  LabelTable() {
    modules.add(Label.OUTSIDE.module());
    indices.add(Label.OUTSIDE.index());
  }

  int add(String module, int label, boolean isFunction) {
    if (label == Piece.UNKNOWN_LABEL) {
      return OUTSIDE;
    }
    modules.add(module);
    indices.add(label);
    return 2 * (indices.size() - 1) + (isFunction ? 1 : 0);
  }

  Label labelOf(int number) {
    return new Label(modules.get(number / 2), indices.get(number / 2));
  }

  /** Channels mix values of all types, so a call's node may hold some that it cannot be. */
  static boolean mayBeFunction(int number) {
    return number == OUTSIDE || number % 2 == 1;
  }

  static boolean mayBeData(int number) {
    return number % 2 == 0;
  }
}
