package io.hmflow.analyzer;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An immutable list that makes an item each time that it is read. */
public final class ListView<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<T> maker;

  public ListView(int size, IntFunction<T> maker) {
    this.size = size;
    this.maker = maker;
  }

  @Override
  public T get(int index) {
    return maker.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
