package io.hmflow.analyzer.summary;

import io.hmflow.core.SourceMap;

/** Outlines. Only the build of hmflow that wrote one reads it, so this may change freely. */
final class OutlineFormat {
  private static final SourceMap.BindingKind[] BINDING_KINDS = SourceMap.BindingKind.values();

  private OutlineFormat() {}

  static void write(RecordWriter out, Outline outline) {
    out.lazyList(outline.bindings(), OutlineFormat::writeBinding);
    CallTable calls = outline.calls();
    out.number(calls.size())
        .list(calls.files(), RecordWriter::file)
        .list(calls.texts(), RecordWriter::text);
    out.list(calls.owners(), RecordWriter::name).numbers(calls.cells());
  }

  static Outline read(RecordReader in) {
    return new Outline(
        in.passingList(OutlineFormat::readBinding),
        new CallTable(
            in.number(),
            in.list(RecordReader::file),
            in.list(RecordReader::text),
            in.list(RecordReader::name),
            in.numbers()));
  }

  private static void writeBinding(RecordWriter out, Outline.WrittenBinding binding) {
    out.text(binding.name()).choice(binding.kind()).text(binding.type());
    SourceMapFormat.writeSpan(out, binding.span());
    out.name(binding.owner());
  }

  private static Outline.WrittenBinding readBinding(RecordReader in) {
    return new Outline.WrittenBinding(
        in.text(), in.choice(BINDING_KINDS), in.text(), SourceMapFormat.readSpan(in), in.name());
  }
}
