package io.hmflow.analyzer.summary;

import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;

/** Labels, calls, points and bindings. A report reads few of a library's, so each is a record. */
final class SourceMapFormat {
  private static final SourceMap.LabelKind[] LABEL_KINDS = SourceMap.LabelKind.values();
  private static final SourceMap.CallKind[] CALL_KINDS = SourceMap.CallKind.values();
  private static final SourceMap.BindingKind[] BINDING_KINDS = SourceMap.BindingKind.values();

  private SourceMapFormat() {}

  static void write(RecordWriter out, SourceMap map) {
    out.lazyList(map.labels(), SourceMapFormat::writeLabel);
    out.lazyList(map.calls(), SourceMapFormat::writeCall);
    out.bulkyList(map.points(), SourceMapFormat::writePoint);
    out.lazyList(map.bindings(), SourceMapFormat::writeBinding);
  }

  static SourceMap read(RecordReader in) {
    return new SourceMap(
        in.passingList(SourceMapFormat::readLabel),
        in.passingList(SourceMapFormat::readCall),
        in.bulkyList(SourceMapFormat::readPoint),
        in.lazyList(SourceMapFormat::readBinding));
  }

  private static void writeLabel(RecordWriter out, SourceMap.LabelInfo label) {
    writeSpan(out.choice(label.kind()).text(label.name()), label.span());
    out.name(label.owner()).optional(label.constructor(), RecordWriter::name);
  }

  private static SourceMap.LabelInfo readLabel(RecordReader in) {
    return new SourceMap.LabelInfo(
        in.choice(LABEL_KINDS),
        in.text(),
        readSpan(in),
        in.name(),
        in.optional(RecordReader::name));
  }

  private static void writeCall(RecordWriter out, SourceMap.CallInfo call) {
    writeSpan(out, call.span());
    writeSpan(out, call.callee());
    out.text(call.calleeText()).name(call.owner()).text(call.in());
    out.choice(call.kind()).flag(call.isImplicit());
  }

  private static SourceMap.CallInfo readCall(RecordReader in) {
    return new SourceMap.CallInfo(
        readSpan(in),
        readSpan(in),
        in.text(),
        in.name(),
        in.text(),
        in.choice(CALL_KINDS),
        in.flag());
  }

  private static void writePoint(RecordWriter out, SourceMap.PointInfo point) {
    writeSpan(out, point.span());
    out.type(point.type()).name(point.owner());
  }

  private static SourceMap.PointInfo readPoint(RecordReader in) {
    return new SourceMap.PointInfo(readSpan(in), in.type(), in.name());
  }

  private static void writeBinding(RecordWriter out, SourceMap.BindingInfo binding) {
    writeSpan(out.text(binding.name()).choice(binding.kind()).type(binding.type()), binding.span());
    out.name(binding.owner()).number(binding.variable());
  }

  private static SourceMap.BindingInfo readBinding(RecordReader in) {
    return new SourceMap.BindingInfo(
        in.text(),
        in.choice(BINDING_KINDS),
        TypeFormat.readForall(in),
        readSpan(in),
        in.name(),
        in.number());
  }

  static void writeSpan(RecordWriter out, Span span) {
    out.file(span.file()).number(span.line()).number(span.col());
    out.number(span.endLine()).number(span.endCol());
  }

  static Span readSpan(RecordReader in) {
    return new Span(in.file(), in.number(), in.number(), in.number(), in.number());
  }
}
