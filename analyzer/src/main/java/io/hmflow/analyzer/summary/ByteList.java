package io.hmflow.analyzer.summary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of bytes, compared by content. Unlike a stream, it takes no lock for each. */
final class ByteList {
  private byte[] items = new byte[32];
  private int size;

  static ByteList of(byte[] bytes) {
    ByteList list = new ByteList();
    list.items = bytes;
    list.size = bytes.length;
    return list;
  }

  int size() {
    return size;
  }

  /** Adds the number's lowest eight bits. */
  void add(int value) {
    makeRoom(1);
    items[size++] = (byte) value;
  }

  void addAll(ByteList more) {
    makeRoom(more.size);
    System.arraycopy(more.items, 0, items, size, more.size);
    size += more.size;
  }

  void copyTo(ByteBuffer buffer) {
    buffer.put(items, 0, size);
  }

  private void makeRoom(int more) {
    if (more > items.length - size) {
      items = Arrays.copyOf(items, size + Math.max(size, more));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteList that
        && Arrays.equals(items, 0, size, that.items, 0, that.size);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    // A record's bytes are small numbers, which a small factor would not keep apart.
    for (int i = 0; i < size; i++) {
      hash = 1_000_003 * hash + items[i];
    }
    return hash;
  }
}
