package io.hmflow.solver;

import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** An immutable set of labels. Unions hand back an operand where they can, to share equal sets. */
public final class LabelSet {
  public static final LabelSet EMPTY = new LabelSet(new RoaringBitmap());

  // Most sets have one member, and then no bitmap.
  private final @Nullable RoaringBitmap members;
  private final int only;
  private final int size;

  private LabelSet(RoaringBitmap members) {
    this.members = members;
    this.only = 0;
    this.size = members.getCardinality();
  }

  private LabelSet(int only) {
    this.members = null;
    this.only = only;
    this.size = 1;
  }

  public static LabelSet of(int... labels) {
    return switch (labels.length) {
      case 0 -> EMPTY;
      case 1 -> new LabelSet(labels[0]);
      default -> new LabelSet(RoaringBitmap.bitmapOf(labels));
    };
  }

  public int size() {
    return size;
  }

  /** The least label of a set that is not empty. */
  public int first() {
    return members == null ? only : members.first();
  }

  /** The labels in ascending order. */
  public int[] toArray() {
    return members == null ? new int[] {only} : members.toArray();
  }

  /** False may also mean that finding out is not worth it. */
  private boolean surelyContains(LabelSet other) {
    if (members == null) {
      return other.members == null && other.only == only;
    }
    return other.members == null ? members.contains(other.only) : members.contains(other.members);
  }

  private void addTo(RoaringBitmap union) {
    if (members == null) {
      union.add(only);
    } else {
      union.or(members);
    }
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
        operand.addTo(gathered);
      } else if (smaller.size > 0 && !largest.surelyContains(smaller)) {
        gathered = new RoaringBitmap();
        largest.addTo(gathered);
        smaller.addTo(gathered);
      }
    }

    /** Gives the union, and starts the next. */
    LabelSet take() {
      LabelSet union =
          gathered == null || gathered.getCardinality() == largest.size
              ? largest
              : new LabelSet(gathered);
      largest = EMPTY;
      gathered = null;
      return union;
    }
  }
}
