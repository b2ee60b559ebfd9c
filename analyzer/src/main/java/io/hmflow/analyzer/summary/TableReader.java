package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.infer.types.SizeBudget;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records of a table, and remembers the texts, names and types that they hold. Threads
 * may race to fill these caches: the values are immutable and equal.
 */
final class TableReader {
  // Records share their parts, so forty of them could describe a type that no walk would finish.
  // There is room for a context, whose types inference bounds one by one.
  private static final long MAX_TYPE_PARTS = 100L * SizeBudget.LIMIT;

  private final byte[] bytes;
  private final UnaryOperator<String> fileNames;
  private final SummaryFormat form;
  private final int count;
  private final int endsStart;
  private final int dataStart;
  private final @Nullable Object[] decoded;
  private final Map<Integer, FileName> files = new ConcurrentHashMap<>();
  // Nearly all spans are in one file.
  private FileName lastFile = new FileName(-1, "");

  private record FileName(int index, String name) {}

  TableReader(byte[] all, int start, UnaryOperator<String> fileNames, SummaryFormat form) {
    this.form = form;
    this.bytes = all;
    this.fileNames = fileNames;
    this.endsStart = start + Integer.BYTES;
    this.count = endsStart <= all.length ? intAt(start) : 0;
    if (count <= 0 || count > (all.length - endsStart) / Integer.BYTES) {
      throw BadSummaryException.malformed("its table of records is cut short");
    }
    this.dataStart = endsStart + count * Integer.BYTES;
    this.decoded = new Object[count];
  }

  SummaryFormat form() {
    return form;
  }

  /** A table that one of this table's records held. */
  TableReader inner(byte[] content) {
    return new TableReader(content, 0, fileNames, form);
  }

  RecordReader root() {
    return open(count - 1);
  }

  RecordReader open(int index) {
    int end = endOf(index);
    return new RecordReader(this, index, bytes, dataStart + startOf(index, end), dataStart + end);
  }

  private int startOf(int index, int end) {
    int start = index == 0 ? 0 : endOf(index - 1);
    if (start < 0 || end < start || end > bytes.length - dataStart) {
      throw BadSummaryException.malformed("a record lies outside it");
    }
    return start;
  }

  private int endOf(int index) {
    return intAt(endsStart + index * Integer.BYTES);
  }

  private int intAt(int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  String text(int index) {
    if (decoded[index] instanceof String text) {
      return text;
    }
    int end = endOf(index);
    int start = startOf(index, end);
    return remember(
        index, new String(bytes, dataStart + start, end - start, StandardCharsets.UTF_8));
  }

  String file(int index) {
    FileName file = lastFile;
    if (file.index() != index) {
      file =
          files.computeIfAbsent(index, unused -> new FileName(index, fileNames.apply(text(index))));
      lastFile = file;
    }
    return file.name();
  }

  Name name(int index) {
    if (decoded[index] instanceof Name name) {
      return name;
    }
    RecordReader in = open(index);
    return remember(index, new Name(in.text(), in.text()));
  }

  /** A type, and how many parts it has when written out. */
  record SizedType(Type type, long parts) {}

  SizedType type(int index) {
    if (decoded[index] instanceof SizedType known) {
      return known;
    }
    RecordReader in = open(index);
    Type type = TypeFormat.read(in);
    if (in.typeParts() >= MAX_TYPE_PARTS) {
      throw BadSummaryException.malformed("a type is larger than any that inference allows");
    }
    return remember(index, new SizedType(type, in.typeParts() + 1));
  }

  private <T> T remember(int index, T value) {
    decoded[index] = value;
    return value;
  }
}
