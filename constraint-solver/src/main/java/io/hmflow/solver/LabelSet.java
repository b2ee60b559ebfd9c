package io.hmflow.solver;

import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** An immutable set of labels. Unions hand back an operand where they can, to share equal sets. */
public final class LabelSet {
  public static final LabelSet EMPTY = new LabelSet(new RoaringBitmap());

  private final RoaringBitmap members;
  private final int size;

  private LabelSet(RoaringBitmap members) {
    this.members = members;
    this.size = members.getCardinality();
  }

  public static LabelSet of(int... labels) {
    return labels.length == 0 ? EMPTY : new LabelSet(RoaringBitmap.bitmapOf(labels));
  }

  public int size() {
    return size;
  }

  /** The labels in ascending order. */
  public int[] toArray() {
    return members.toArray();
  }

  /** Gathers a union, and copies only once an operand brings something new. */
  static final class Union {
    private LabelSet largest = EMPTY;
    private @Nullable RoaringBitmap gathered;

    void add(LabelSet operand) {
      if (operand == largest || operand.size == 0) {
        return;
      }
      LabelSet smaller = operand.size > largest.size ? largest : operand;
      largest = smaller == operand ? largest : operand;
      if (gathered != null) {
        gathered.or(operand.members);
      } else if (smaller.size > 0 && !largest.members.contains(smaller.members)) {
        gathered = RoaringBitmap.or(largest.members, smaller.members);
      }
    }

    LabelSet result() {
      return gathered == null || gathered.getCardinality() == largest.size
          ? largest
          : new LabelSet(gathered);
    }
  }
}
