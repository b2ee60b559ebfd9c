package io.hmflow.cli.report;

import io.hmflow.api.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Numbers the values of a report in their sorted order. A mention is a list of values; mentions
 * count from zero.
 */
final class ValueIds {
  // The report's values are mostly shared objects, and comparing them is slow.
  private final IdentityHashMap<Value, Entry> entries = new IdentityHashMap<>();
  private final List<Entry> known = new ArrayList<>();
  private final List<Entry> mentioned = new ArrayList<>();
  private final int[] starts;
  private int mentions;

  private static final class Entry {
    private final Value value;
    private int id;

    Entry(Value value) {
      this.value = value;
    }
  }

  ValueIds(int mentions) {
    this.starts = new int[mentions + 1];
  }

  /** Has the values listed, whether or not they are mentioned. */
  void include(List<Value> values) {
    values.forEach(this::entryOf);
  }

  void mention(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      mentioned.add(entryOf(values.get(i)));
    }
    starts[++mentions] = mentioned.size();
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

  int sizeOf(int mention) {
    return starts[mention + 1] - starts[mention];
  }

  int idAt(int mention, int index) {
    return mentioned.get(starts[mention] + index).id;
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
