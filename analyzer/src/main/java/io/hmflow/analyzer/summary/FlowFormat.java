package io.hmflow.analyzer.summary;

import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Probes;

/** Flow schemes and pieces. */
final class FlowFormat {
  // The linker allocates for every node, mentioned or not, so a record must pay for those it
  // claims.
  private static final int NODES_FOR_A_BYTE = 32;

  private FlowFormat() {}

  static void writeScheme(RecordWriter out, FlowScheme scheme) {
    TypeFormat.writeVariables(out, scheme.typeParameters());
    out.list(scheme.dictionaries(), TypeFormat::writeParameter).type(scheme.type());
    out.list(scheme.needs(), FlowFormat::writeNeed).numbers(scheme.inclusions());
  }

  static FlowScheme readScheme(RecordReader in) {
    return new FlowScheme(
        TypeFormat.readVariables(in),
        in.list(TypeFormat::readParameter),
        in.type(),
        in.list(FlowFormat::readNeed),
        in.numbers());
  }

  private static void writeNeed(RecordWriter out, Need need) {
    TypeFormat.writeEvidence(out.name(need.className()).number(need.method()), need.dictionary());
    out.list(need.fixedTypes(), RecordWriter::type)
        .list(need.evidence(), TypeFormat::writeEvidence);
  }

  private static Need readNeed(RecordReader in) {
    return new Need(
        in.name(),
        in.number(),
        TypeFormat.readEvidence(in),
        TypeFormat.readTypes(in),
        in.list(TypeFormat::readEvidence));
  }

  static void writePiece(RecordWriter out, Piece piece) {
    out.name(piece.name())
        .number(piece.nodeCount())
        .numbers(piece.inclusions())
        .numbers(piece.reasons());
    out.numbers(piece.labels()).numbers(piece.functionLabels());
    writePorts(out, piece.ports());
    out.list(piece.uses(), FlowFormat::writeUse).list(piece.locals(), FlowFormat::writeLocal);
    out.list(piece.selectedMethods(), RecordWriter::name);
    Probes probes = piece.probes();
    out.numbers(probes.points()).numbers(probes.calls()).numbers(probes.handedOut());
    MatchFormat.write(out, piece.matches());
    out.padTo(piece.nodeCount() / NODES_FOR_A_BYTE);
  }

  static Piece readPiece(RecordReader in) {
    return new Piece(
        in.name(),
        readNodeCount(in),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        readPorts(in),
        in.list(FlowFormat::readUse),
        in.list(FlowFormat::readLocal),
        in.list(RecordReader::name),
        new Probes(in.numbers(), in.numbers(), in.numbers()),
        MatchFormat.read(in));
  }

  private static int readNodeCount(RecordReader in) {
    int count = in.number();
    if (count < Channel.NODES || count / NODES_FOR_A_BYTE > in.length()) {
      throw BadSummaryException.malformed("a graph cannot have " + count + " nodes");
    }
    return count;
  }

  private static void writeInstantiation(RecordWriter out, Piece.Instantiation instantiation) {
    out.numbers(instantiation.nodes()).number(instantiation.place());
  }

  private static Piece.Instantiation readInstantiation(RecordReader in) {
    return new Piece.Instantiation(in.numbers(), in.number());
  }

  private static void writePorts(RecordWriter out, Ports ports) {
    out.numbers(ports.inputs()).numbers(ports.outputs());
  }

  private static Ports readPorts(RecordReader in) {
    return new Ports(in.numbers(), in.numbers());
  }

  private static void writeUse(RecordWriter out, Piece.Use use) {
    writeInstantiation(out.name(use.binding()), use.instantiation());
    out.optional(use.packedAs(), RecordWriter::name);
  }

  private static Piece.Use readUse(RecordReader in) {
    return new Piece.Use(in.name(), readInstantiation(in), in.optional(RecordReader::name));
  }

  private static void writeLocal(RecordWriter out, Piece.Local local) {
    writeScheme(out.number(local.variable()), local.scheme());
    writePorts(out, local.ports());
    out.list(local.uses(), FlowFormat::writeInstantiation);
  }

  private static Piece.Local readLocal(RecordReader in) {
    return new Piece.Local(
        in.number(), readScheme(in), readPorts(in), in.list(FlowFormat::readInstantiation));
  }
}
