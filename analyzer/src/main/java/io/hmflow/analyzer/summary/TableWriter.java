package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.solver.IntList;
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
  private final SummaryFormat form;
  private final ByteList data = new ByteList();
  private final IntList ends = new IntList();
  private final Map<ByteList, Integer> indices = new HashMap<>();
  private final Map<String, Integer> texts = new HashMap<>();
  private final Map<String, Integer> files = new HashMap<>();
  private final Map<Name, Integer> names = new HashMap<>();
  // By identity, so that a type with shared parts costs its size as a graph, not as a tree.
  private final IdentityHashMap<Type, Integer> types = new IdentityHashMap<>();

  TableWriter(UnaryOperator<String> fileNames, SummaryFormat form) {
    this.form = form;
    this.fileNames = fileNames;
  }

  <T> int add(T value, BiConsumer<RecordWriter, T> format) {
    RecordWriter record = new RecordWriter(this);
    format.accept(record, value);
    return add(record.bytes(), record.lastReference());
  }

  /**
   * The same bytes can mean something else; then they may stand before what this record refers to.
   */
  private int add(ByteList record, int lastReference) {
    Integer earlier = indices.putIfAbsent(record, ends.size());
    if (earlier != null) {
      if (earlier > lastReference) {
        return earlier;
      }
      indices.put(record, ends.size());
    }
    data.addAll(record);
    ends.add(data.size());
    return ends.size() - 1;
  }

  SummaryFormat form() {
    return form;
  }

  /** A record that is a whole table, deflated, whose root is the value. */
  <T> int addTable(T value, BiConsumer<RecordWriter, T> format) {
    TableWriter inner = new TableWriter(fileNames, form);
    inner.add(value, format);
    return add(ByteList.of(Compression.deflate(inner.toBytes())), -1);
  }

  int addText(String text) {
    return texts.computeIfAbsent(
        text, unused -> add(ByteList.of(text.getBytes(StandardCharsets.UTF_8)), -1));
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
    data.copyTo(table);
    return table.array();
  }
}
