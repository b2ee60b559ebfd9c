package io.hmflow.analyzer.summary;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** An immutable list whose items are made when first read. Safe for concurrent use. */
final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final AtomicReferenceArray<T> items;
  private final IntFunction<T> maker;

  LazyList(int size, IntFunction<T> maker) {
    this.items = new AtomicReferenceArray<>(size);
    this.maker = maker;
  }

  @Override
  public T get(int index) {
    if (items.get(index) == null) {
      items.compareAndSet(index, null, maker.apply(index));
    }
    return items.get(index);
  }

  @Override
  public int size() {
    return items.length();
  }
}
