package io.hmflow.analyzer.check;

import io.hmflow.core.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Pieces of the findings' messages. */
final class Wording {
  private static final int MAX_LISTED = 4;

  private Wording() {}

  static String quote(String code) {
    return "`" + code + "`";
  }

  /** {@code f.go} for {@code Main.f.go}. */
  static String withoutModule(String name, Name owner) {
    String prefix = owner.module() + ".";
    return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
  }

  /** {@code show} for {@code Show[Coin].show}. */
  static String withoutInstance(String name) {
    int end = name.lastIndexOf("].");
    return end < 0 ? name : name.substring(end + 2);
  }

  /** {@code a, b or c}, and of a long list only the start. */
  static String anyOf(Collection<String> items) {
    List<String> shown = new ArrayList<>(items);
    if (shown.size() > MAX_LISTED) {
      shown.subList(MAX_LISTED - 1, shown.size()).clear();
      shown.add((items.size() - shown.size()) + " others");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " or " + last;
  }
}
