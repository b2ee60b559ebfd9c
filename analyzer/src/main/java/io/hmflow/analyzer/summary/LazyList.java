package io.hmflow.analyzer.summary;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list whose items are made when first read. Threads may race to make one, so the
 * items must be immutable, with final fields, and of no identity.
 */
final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final @Nullable Object[] items;
  private final IntFunction<T> maker;

  LazyList(int size, IntFunction<T> maker) {
    this.items = new Object[size];
    this.maker = maker;
  }

  /** One such item. */
  static <T> Supplier<T> single(Supplier<T> maker) {
    List<T> single = new LazyList<>(1, unused -> maker.get());
    return () -> single.get(0);
  }

  @Override
  @SuppressWarnings("unchecked") // Only the maker fills the array.
  public T get(int index) {
    Object item = items[index];
    if (item == null) {
      item = maker.apply(index);
      items[index] = item;
    }
    return (T) item;
  }

  @Override
  public int size() {
    return items.length;
  }
}
