package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;

/** Writes the fields of one record. {@link RecordReader} has a method for each of these. */
final class RecordWriter {
  private final TableWriter table;
  private final ByteList bytes = new ByteList();

  private int lastReference = -1;

  RecordWriter(TableWriter table) {
    this.table = table;
  }

  /** Zigzag, then seven bits a byte, lowest first. */
  RecordWriter number(int value) {
    int rest = (value << 1) ^ (value >> 31);
    while ((rest & ~0x7F) != 0) {
      bytes.add(rest | 0x80);
      rest >>>= 7;
    }
    bytes.add(rest);
    return this;
  }

  RecordWriter flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** By name, so that the order of an enum's constants is no part of the format. */
  RecordWriter choice(Enum<?> value) {
    return text(value.name());
  }

  RecordWriter text(String text) {
    return reference(table.addText(text));
  }

  RecordWriter file(String file) {
    return reference(table.addFile(file));
  }

  RecordWriter name(Name name) {
    return reference(table.addName(name));
  }

  RecordWriter type(Type type) {
    return reference(table.addType(type));
  }

  /** Each as its difference from the one before, since neighbours are close. */
  RecordWriter numbers(IntArray values) {
    number(values.size());
    for (int i = 0; i < values.size(); i++) {
      number(values.get(i) - (i == 0 ? 0 : values.get(i - 1)));
    }
    return this;
  }

  <T> RecordWriter list(List<T> items, BiConsumer<RecordWriter, T> format) {
    number(items.size());
    for (T item : items) {
      format.accept(this, item);
    }
    return this;
  }

  <T> RecordWriter optional(Optional<T> item, BiConsumer<RecordWriter, T> format) {
    flag(item.isPresent());
    item.ifPresent(present -> format.accept(this, present));
    return this;
  }

  <T> RecordWriter sortedMap(SortedMap<String, T> map, BiConsumer<RecordWriter, T> format) {
    number(map.size());
    map.forEach((key, value) -> format.accept(text(key), value));
    return this;
  }

  /** A record of its own, which a reader can leave for later. */
  <T> RecordWriter lazy(T item, BiConsumer<RecordWriter, T> format) {
    return reference(table.add(item, format));
  }

  <T> RecordWriter lazyList(List<T> items, BiConsumer<RecordWriter, T> format) {
    IntList records = new IntList();
    for (T item : items) {
      records.add(table.add(item, format));
      lastReference = Math.max(lastReference, records.last());
    }
    return numbers(records.freeze());
  }

  /** A lazy list that is large and that most runs leave alone, so that it may be compressed. */
  <T> RecordWriter bulkyList(List<T> items, BiConsumer<RecordWriter, T> format) {
    if (table.form() == SummaryFormat.PORTABLE) {
      return lazyList(items, format);
    }
    number(items.size());
    return reference(table.addTable(items, (out, same) -> out.lazyList(items, format)));
  }

  /** Ends the record with zeros, which no reader looks at, if it is shorter than this. */
  void padTo(int length) {
    while (bytes.size() < length) {
      bytes.add(0);
    }
  }

  private RecordWriter reference(int record) {
    lastReference = Math.max(lastReference, record);
    return number(record);
  }

  /** The latest record that this one refers to, or -1. */
  int lastReference() {
    return lastReference;
  }

  ByteList bytes() {
    return bytes;
  }
}
