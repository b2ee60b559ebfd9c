package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.solver.IntList;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Builds a table of records. Equal records are stored once, and the last one is the root. */
final class TableWriter {
  private final UnaryOperator<String> fileNames;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private final IntList ends = new IntList();
  private final Map<ByteBuffer, Integer> indices = new HashMap<>();
  private final Map<String, Integer> texts = new HashMap<>();
  private final Map<String, Integer> files = new HashMap<>();
  private final Map<Name, Integer> names = new HashMap<>();
  // By identity, so that a type with shared parts costs its size as a graph, not as a tree.
  private final IdentityHashMap<Type, Integer> types = new IdentityHashMap<>();

  TableWriter(UnaryOperator<String> fileNames) {
    this.fileNames = fileNames;
  }

  <T> int add(T value, BiConsumer<RecordWriter, T> format) {
    RecordWriter record = new RecordWriter(this);
    format.accept(record, value);
    return add(record.toBytes(), record.lastReference());
  }

  /**
   * The same bytes can mean something else; then they may stand before what this record refers to.
   */
  private int add(byte[] record, int lastReference) {
    ByteBuffer key = ByteBuffer.wrap(record);
    Integer earlier = indices.get(key);
    if (earlier != null && earlier > lastReference) {
      return earlier;
    }
    indices.put(key, ends.size());
    data.writeBytes(record);
    ends.add(data.size());
    return ends.size() - 1;
  }

  int addText(String text) {
    return texts.computeIfAbsent(text, unused -> add(text.getBytes(StandardCharsets.UTF_8), -1));
  }

  int addFile(String file) {
    return files.computeIfAbsent(file, unused -> addText(fileNames.apply(file)));
  }

  int addName(Name name) {
    return names.computeIfAbsent(
        name, unused -> add(name, (out, same) -> out.text(name.module()).text(name.text())));
  }

  int addType(Type type) {
    Integer index = types.get(type);
    if (index == null) {
      index = add(type, TypeFormat::write);
      types.put(type, index);
    }
    return index;
  }

  byte[] toBytes() {
    ByteBuffer table = ByteBuffer.allocate(Integer.BYTES * (1 + ends.size()) + data.size());
    table.putInt(ends.size());
    for (int i = 0; i < ends.size(); i++) {
      table.putInt(ends.get(i));
    }
    return table.put(data.toByteArray()).array();
  }
}
