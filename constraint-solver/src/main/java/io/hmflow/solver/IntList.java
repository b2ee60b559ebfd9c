package io.hmflow.solver;

import java.util.Arrays;

/**
 * A growing list of ints. Edges are stored in it as consecutive pairs. It is too hot to check an
 * index against its size.
 */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 1)];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  /** Makes room for this many more, so that a huge list is not copied as it grows. */
  public void reserve(int more) {
    items = Arrays.copyOf(items, Math.max(items.length, size + more));
  }

  public void addPair(int first, int second) {
    add(first);
    add(second);
  }

  public int last() {
    return get(size - 1);
  }

  public int removeLast() {
    int last = last();
    size--;
    return last;
  }

  public void clear() {
    size = 0;
  }

  /** An immutable copy. */
  public IntArray freeze() {
    return IntArray.owning(Arrays.copyOf(items, size));
  }
}
