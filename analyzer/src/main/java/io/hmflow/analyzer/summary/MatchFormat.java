package io.hmflow.analyzer.summary;

import io.hmflow.flow.summary.MatchFacts;

/** What a piece's matches say about constructors. */
final class MatchFormat {
  private MatchFormat() {}

  static void write(RecordWriter out, MatchFacts facts) {
    out.list(
        facts.exclusions(),
        (to, each) -> to.number(each.node()).list(each.names(), RecordWriter::name));
    out.list(facts.gaps(), MatchFormat::writeGap).list(facts.branches(), MatchFormat::writeBranch);
  }

  static MatchFacts read(RecordReader in) {
    return new MatchFacts(
        in.list(from -> new MatchFacts.Constructors(from.number(), from.list(RecordReader::name))),
        in.list(MatchFormat::readGap),
        in.list(MatchFormat::readBranch));
  }

  private static void writeGap(RecordWriter out, MatchFacts.Gap gap) {
    SourceMapFormat.writeSpan(out, gap.match());
    out.list(gap.shapes(), MatchFormat::writeShape).choice(gap.cause());
  }

  private static MatchFacts.Gap readGap(RecordReader in) {
    return new MatchFacts.Gap(
        SourceMapFormat.readSpan(in),
        in.list(MatchFormat::readShape),
        in.choice(MatchFacts.Cause.values()));
  }

  private static void writeBranch(RecordWriter out, MatchFacts.Branch branch) {
    SourceMapFormat.writeSpan(out, branch.clause());
    out.list(branch.shapes(), MatchFormat::writeShape);
  }

  private static MatchFacts.Branch readBranch(RecordReader in) {
    return new MatchFacts.Branch(SourceMapFormat.readSpan(in), in.list(MatchFormat::readShape));
  }

  private static void writeShape(RecordWriter out, MatchFacts.Shape shape) {
    out.number(shape.node())
        .list(shape.heads(), (to, head) -> to.name(head.name()).number(head.arity()));
    out.list(shape.fields(), MatchFormat::writeShape);
  }

  private static MatchFacts.Shape readShape(RecordReader in) {
    return new MatchFacts.Shape(
        in.number(),
        in.list(from -> new MatchFacts.Head(from.name(), from.number())),
        in.list(MatchFormat::readShape));
  }
}
