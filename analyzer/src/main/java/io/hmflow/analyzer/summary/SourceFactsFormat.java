package io.hmflow.analyzer.summary;

/** Unread variables, calls in loops and silenced lines. */
final class SourceFactsFormat {
  private SourceFactsFormat() {}

  static void write(RecordWriter out, SourceFacts facts) {
    out.list(facts.unreadVariables(), SourceFactsFormat::writeVariable);
    out.list(facts.loopCalls(), RecordWriter::number);
    out.list(
        facts.silences(), (to, each) -> to.text(each.rule()).file(each.file()).number(each.line()));
  }

  static SourceFacts read(RecordReader in) {
    return new SourceFacts(
        in.list(SourceFactsFormat::readVariable),
        in.list(RecordReader::number),
        in.list(from -> new SourceFacts.Silence(from.text(), from.file(), from.number())));
  }

  private static void writeVariable(RecordWriter out, SourceFacts.UnreadVariable variable) {
    SourceMapFormat.writeSpan(out.text(variable.name()), variable.place());
    out.name(variable.owner()).number(variable.id()).flag(variable.isLetBound());
  }

  private static SourceFacts.UnreadVariable readVariable(RecordReader in) {
    return new SourceFacts.UnreadVariable(
        in.text(), SourceMapFormat.readSpan(in), in.name(), in.number(), in.flag());
  }
}
