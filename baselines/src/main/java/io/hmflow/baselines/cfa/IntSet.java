package io.hmflow.baselines.cfa;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A sparse bitmap: the non-zero 64-bit words of a set of natural numbers, in order. */
final class IntSet {
  private static final int[] NO_KEYS = {};
  private static final long[] NO_WORDS = {};

  private int[] keys = NO_KEYS;
  private long[] words = NO_WORDS;
  private int wordCount;

  boolean isEmpty() {
    return wordCount == 0;
  }

  int wordCount() {
    return wordCount;
  }

  /** Tells whether the element is new. */
  boolean add(int element) {
    long bit = 1L << element;
    int at = slotFor(element >>> 6, 0);
    boolean isNew = (words[at] & bit) == 0;
    words[at] |= bit;
    return isNew;
  }

  void addAll(IntSet source) {
    addAll(source, new IntSet());
  }

  /** Adds the elements of {@code source}, and those that are new here to {@code added} as well. */
  void addAll(IntSet source, IntSet added) {
    int at = 0;
    int addedAt = 0;
    for (int i = 0; i < source.wordCount; i++) {
      at = slotFor(source.keys[i], at);
      long fresh = source.words[i] & ~words[at];
      if (fresh != 0) {
        words[at] |= fresh;
        addedAt = added.slotFor(source.keys[i], addedAt);
        added.words[addedAt++] |= fresh;
      }
      at++;
    }
  }

  /** A new set of the elements that {@code other} lacks. */
  IntSet without(IntSet other) {
    IntSet rest = new IntSet();
    int at = 0;
    for (int i = 0; i < wordCount; i++) {
      at = other.lowerBound(keys[i], at);
      boolean isShared = at < other.wordCount && other.keys[at] == keys[i];
      long word = isShared ? words[i] & ~other.words[at] : words[i];
      if (word != 0) {
        int end = rest.slotFor(keys[i], rest.wordCount);
        rest.words[end] = word;
      }
    }
    return rest;
  }

  /** Visits the elements in ascending order. The action must not change this set. */
  void forEach(IntConsumer action) {
    for (int i = 0; i < wordCount; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        action.accept((keys[i] << 6) + Long.numberOfTrailingZeros(word));
      }
    }
  }

  /** The index, not before {@code from}, of the key's word, which the caller must make non-zero. */
  private int slotFor(int key, int from) {
    int at = lowerBound(key, from);
    if (at == wordCount || keys[at] != key) {
      if (wordCount == keys.length) {
        keys = Arrays.copyOf(keys, 2 * wordCount + 1);
        words = Arrays.copyOf(words, keys.length);
      }
      System.arraycopy(keys, at, keys, at + 1, wordCount - at);
      System.arraycopy(words, at, words, at + 1, wordCount - at);
      keys[at] = key;
      words[at] = 0;
      wordCount++;
    }
    return at;
  }

  private int lowerBound(int key, int from) {
    if (from == wordCount || keys[from] >= key) {
      return from;
    }
    int found = Arrays.binarySearch(keys, from + 1, wordCount, key);
    return found >= 0 ? found : -found - 1;
  }
}
