package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.flow.summary.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the labels of a linked program. A label has one number as a function, another as data.
 */
final class LabelTable {
  static final int OUTSIDE = 0;

  private final Map<Label, Integer> indices = new HashMap<>();
  private final List<Label> labels = new ArrayList<>();

  LabelTable() {
    labels.add(Label.OUTSIDE);
  }

  int numberOf(String module, int label, boolean isFunction) {
    if (label == Piece.UNKNOWN_LABEL) {
      return OUTSIDE;
    }
    Label key = new Label(module, label);
    Integer index = indices.putIfAbsent(key, labels.size());
    if (index == null) {
      index = labels.size();
      labels.add(key);
    }
    return 2 * index + (isFunction ? 1 : 0);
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
