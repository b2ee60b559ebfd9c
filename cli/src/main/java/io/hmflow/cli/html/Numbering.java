package io.hmflow.cli.html;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Numbers distinct items in the order in which they are first seen. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  int of(T item) {
    return numbers.computeIfAbsent(item, unused -> numbers.size());
  }

  Set<T> items() {
    return numbers.keySet();
  }
}
