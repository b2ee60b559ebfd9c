package io.hmflow.cli.report;

import io.hmflow.api.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Numbers the values of a report in their sorted order, and then replays its mentions of them. */
final class ValueIds {
  // The report's values are mostly shared objects, and comparing them is slow.
  private final IdentityHashMap<Value, Entry> entries = new IdentityHashMap<>();
  private final List<Entry> known = new ArrayList<>();
  private final List<Entry> mentions = new ArrayList<>();
  private int replayed;

  private static final class Entry {
    private final Value value;
    private int id;

    Entry(Value value) {
      this.value = value;
    }
  }

  /** Has the values listed, whether or not they are mentioned. */
  void include(List<Value> values) {
    values.forEach(this::entryOf);
  }

  void mention(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      mentions.add(entryOf(values.get(i)));
    }
  }

  /** Gives each value its id, and lists the value of each id. */
  List<Value> assign() {
    known.sort((first, second) -> first.value.compareTo(second.value));
    List<Value> distinct = new ArrayList<>();
    for (Entry entry : known) {
      if (distinct.isEmpty() || entry.value.compareTo(distinct.get(distinct.size() - 1)) != 0) {
        distinct.add(entry.value);
      }
      entry.id = distinct.size() - 1;
    }
    return distinct;
  }

  int ofNextMention() {
    return mentions.get(replayed++).id;
  }

  private Entry entryOf(Value value) {
    Entry entry = entries.get(value);
    if (entry == null) {
      entry = new Entry(value);
      entries.put(value, entry);
      known.add(entry);
    }
    return entry;
  }
}
