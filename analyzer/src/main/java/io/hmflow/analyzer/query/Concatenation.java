package io.hmflow.analyzer.query;

import io.hmflow.core.Lists;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Immutable lists as one, without a copy. */
final class Concatenation<T> extends AbstractList<T> implements RandomAccess {
  private final List<List<T>> parts;
  private final int[] starts;

  Concatenation(List<List<T>> parts) {
    this.parts = Lists.filter(parts, part -> !part.isEmpty());
    this.starts = new int[this.parts.size() + 1];
    for (int i = 0; i < this.parts.size(); i++) {
      starts[i + 1] = starts[i] + this.parts.get(i).size();
    }
  }

  @Override
  public T get(int index) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
    int part = found >= 0 ? found : ~found - 1;
    return parts.get(part).get(index - starts[part]);
  }

  @Override
  public int size() {
    return starts[starts.length - 1];
  }
}
