package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Skeleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the labels of a linked program, once for each node that they are put in. A number also
 * says whether the value is a function, since a constructor labels both kinds.
 */
final class LabelTable {
  static final int OUTSIDE = 0;

  /** What {@link Skeleton#LEFT_OUT} becomes. */
  private static final Label LEFT_OUT = new Label(Label.OUTSIDE.module(), Skeleton.LEFT_OUT);

  private final List<Label> labels = new ArrayList<>(List.of(Label.OUTSIDE));

  int add(String module, int label, boolean isFunction) {
    if (label == Piece.UNKNOWN_LABEL) {
      return OUTSIDE;
    }
    labels.add(label == Skeleton.LEFT_OUT ? LEFT_OUT : new Label(module, label));
    return 2 * (labels.size() - 1) + (isFunction ? 1 : 0);
  }

  Label labelOf(int number) {
    return labels.get(number / 2);
  }

  /** Channels mix values of all types, so a call's node may hold some that it cannot be. */
  static boolean mayBeFunction(int number) {
    return number == OUTSIDE || number % 2 == 1;
  }

  static boolean mayBeData(int number) {
    return number % 2 == 0;
  }
}
