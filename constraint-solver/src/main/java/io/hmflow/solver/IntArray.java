package io.hmflow.solver;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable array of ints, compared by content. */
public final class IntArray {
  public static final IntArray EMPTY = new IntArray(new int[0]);

  private final int[] items;

  private IntArray(int[] items) {
    this.items = items;
  }

  public static IntArray of(int... items) {
    return owning(items.clone());
  }

  /** Takes the array without copying it, so the caller must not write to it again. */
  public static IntArray owning(int[] items) {
    return items.length == 0 ? EMPTY : new IntArray(items);
  }

  public int size() {
    return items.length;
  }

  public int get(int index) {
    return items[index];
  }

  public boolean contains(int value) {
    for (int item : items) {
      if (item == value) {
        return true;
      }
    }
    return false;
  }

  public IntArray map(IntUnaryOperator function) {
    if (items.length == 0) {
      return this;
    }
    int[] mapped = new int[items.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = function.applyAsInt(items[i]);
    }
    return new IntArray(mapped);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntArray that && Arrays.equals(items, that.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }

  @Override
  public String toString() {
    return Arrays.toString(items);
  }
}
