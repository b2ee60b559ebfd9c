package io.hmflow.analyzer.summary;

import io.hmflow.analyzer.ListView;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.solver.IntArray;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the fields of one record, as {@link RecordWriter} wrote them. */
final class RecordReader {
  private final TableReader table;
  private final int index;
  private final byte[] bytes;
  private final int start;
  private final int end;
  private int at;
  private long typeParts;

  RecordReader(TableReader table, int index, byte[] bytes, int start, int end) {
    this.table = table;
    this.index = index;
    this.bytes = bytes;
    this.start = start;
    this.at = start;
    this.end = end;
  }

  int number() {
    int zigzag = 0;
    int next = at;
    for (int shift = 0; next < end && shift < Integer.SIZE; shift += 7) {
      byte part = bytes[next++];
      zigzag |= (part & 0x7F) << shift;
      if (part >= 0) {
        at = next;
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw BadSummaryException.malformed("a record ends too soon");
  }

  boolean flag() {
    return number() != 0;
  }

  <E extends Enum<E>> E choice(E[] choices) {
    String name = text();
    for (E choice : choices) {
      if (choice.name().equals(name)) {
        return choice;
      }
    }
    throw BadSummaryException.malformed("it names an unknown kind of item");
  }

  String text() {
    return table.text(reference(number()));
  }

  String file() {
    return table.file(reference(number()));
  }

  Name name() {
    return table.name(reference(number()));
  }

  Type type() {
    TableReader.SizedType sized = table.type(reference(number()));
    typeParts += sized.parts();
    return sized.type();
  }

  /** The size, written out, of the types that have been read so far. */
  long typeParts() {
    return typeParts;
  }

  /** The record's size in bytes. */
  int length() {
    return end - start;
  }

  IntArray numbers() {
    int[] values = new int[count()];
    int value = 0;
    for (int i = 0; i < values.length; i++) {
      // Most differences take one byte, and a large program has millions.
      int first = at < end ? bytes[at] : -1;
      if (first >= 0) {
        at++;
        value += (first >>> 1) ^ -(first & 1);
      } else {
        value += number();
      }
      values[i] = value;
    }
    return IntArray.owning(values);
  }

  <T> List<T> list(Function<RecordReader, T> format) {
    int count = count();
    return count == 0 ? List.of() : Lists.generate(count, unused -> format.apply(this));
  }

  <T> Optional<T> optional(Function<RecordReader, T> format) {
    return flag() ? Optional.of(format.apply(this)) : Optional.empty();
  }

  <T> SortedMap<String, T> sortedMap(Function<RecordReader, T> format) {
    SortedMap<String, T> map = new TreeMap<>();
    for (int left = count(); left > 0; left--) {
      map.put(text(), format.apply(this));
    }
    return Collections.unmodifiableSortedMap(map);
  }

  <T> Supplier<T> lazy(Function<RecordReader, T> format) {
    int target = number();
    return LazyList.single(() -> format.apply(table.open(reference(target))));
  }

  <T> List<T> lazyList(Function<RecordReader, T> format) {
    List<T> items = passingList(format);
    return new LazyList<>(items.size(), items::get);
  }

  /** The same, for items that are quick to read and mostly read once: the list keeps none. */
  <T> List<T> passingList(Function<RecordReader, T> format) {
    IntArray records = numbers();
    return new ListView<>(
        records.size(), item -> format.apply(table.open(reference(records.get(item)))));
  }

  <T> List<T> bulkyList(Function<RecordReader, T> format) {
    if (table.form() == SummaryFormat.PORTABLE) {
      return lazyList(format);
    }
    int size = number();
    Supplier<List<T>> items = lazy(from -> from.asTable().root().lazyList(format));
    return new ListView<>(size, item -> items.get().get(item));
  }

  private TableReader asTable() {
    return table.inner(Compression.inflate(bytes, start, end));
  }

  /** Every item takes a byte at least, which bounds what a bad count can allocate. */
  private int count() {
    int count = number();
    if (count < 0 || count > end - at) {
      throw BadSummaryException.malformed("a list is longer than its record");
    }
    return count;
  }

  /** Records refer only to earlier ones, so decoding always ends. */
  private int reference(int target) {
    if (target < 0 || target >= index) {
      throw BadSummaryException.malformed("a record refers to a later one");
    }
    return target;
  }
}
