package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.solver.Rows;
import java.util.List;

/** Skeletons. Only the build of hmflow that wrote one reads it, so this may change freely. */
final class SkeletonFormat {
  private SkeletonFormat() {}

  static void write(RecordWriter out, Skeleton skeleton) {
    Skeleton.Graph graph = skeleton.graph();
    out.lazyList(skeleton.mentioned(), RecordWriter::name);
    out.number(graph.nodeCount()).numbers(graph.inclusions());
    out.numbers(graph.returnEdges()).numbers(graph.reportEdges());
    out.numbers(graph.labels());
    writeRows(out, skeleton.inputs());
    writeRows(out, skeleton.outputs());
    writeRows(out, skeleton.selections());
    out.numbers(skeleton.calls());
    writeRows(out, skeleton.uses().used());
    writeRows(out.numbers(skeleton.uses().packedAs()), skeleton.uses().arguments());
    writeRows(out, skeleton.uses().results());
  }

  static Skeleton read(RecordReader in, List<Name> bindings) {
    return new Skeleton(
        bindings,
        in.lazyList(RecordReader::name),
        new Skeleton.Graph(in.number(), in.numbers(), in.numbers(), in.numbers(), in.numbers()),
        readRows(in),
        readRows(in),
        readRows(in),
        in.numbers(),
        new Skeleton.Uses(readRows(in), in.numbers(), readRows(in), readRows(in)));
  }

  private static void writeRows(RecordWriter out, Rows rows) {
    out.numbers(rows.ends()).numbers(rows.items());
  }

  private static Rows readRows(RecordReader in) {
    return new Rows(in.numbers(), in.numbers());
  }
}
