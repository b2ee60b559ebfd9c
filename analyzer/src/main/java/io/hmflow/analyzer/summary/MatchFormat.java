package io.hmflow.analyzer.summary;

import io.hmflow.flow.summary.MatchFacts;
import java.util.List;

/** What a piece's matches say about constructors. */
final class MatchFormat {
  private MatchFormat() {}

  static void write(RecordWriter out, MatchFacts facts) {
    writeConstructors(out, facts.exclusions());
    out.list(facts.gaps(), MatchFormat::writeGap).list(facts.branches(), MatchFormat::writeBranch);
  }

  static MatchFacts read(RecordReader in) {
    return new MatchFacts(
        readConstructors(in), in.list(MatchFormat::readGap), in.list(MatchFormat::readBranch));
  }

  private static void writeGap(RecordWriter out, MatchFacts.Gap gap) {
    SourceMapFormat.writeSpan(out, gap.match());
    writeConstructors(out.text(gap.pattern()), gap.conditions());
    out.flag(gap.isDeclared());
  }

  private static MatchFacts.Gap readGap(RecordReader in) {
    return new MatchFacts.Gap(
        SourceMapFormat.readSpan(in), in.text(), readConstructors(in), in.flag());
  }

  private static void writeBranch(RecordWriter out, MatchFacts.Branch branch) {
    SourceMapFormat.writeSpan(out, branch.clause());
    writeConstructors(out, branch.conditions());
  }

  private static MatchFacts.Branch readBranch(RecordReader in) {
    return new MatchFacts.Branch(SourceMapFormat.readSpan(in), readConstructors(in));
  }

  private static void writeConstructors(RecordWriter out, List<MatchFacts.Constructors> all) {
    out.list(all, (to, each) -> to.number(each.node()).list(each.names(), RecordWriter::name));
  }

  private static List<MatchFacts.Constructors> readConstructors(RecordReader in) {
    return in.list(
        from -> new MatchFacts.Constructors(from.number(), from.list(RecordReader::name)));
  }
}
