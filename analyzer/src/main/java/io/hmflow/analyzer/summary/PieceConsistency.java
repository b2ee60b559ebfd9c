package io.hmflow.analyzer.summary;

import static io.hmflow.analyzer.summary.Consistency.require;

import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Place;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Reason;
import io.hmflow.infer.types.SizeBudget;
import io.hmflow.solver.IntArray;

/** Checks that every number in a piece stands for a node, label, call or point that exists. */
final class PieceConsistency {
  // A constructor's type has a part for each field.
  private static final int MAX_ARITY = SizeBudget.LIMIT;

  private final Piece piece;
  private final SourceMap map;
  private final Range nodes;

  /** The numbers from {@code first} up to, but without, {@code end}. */
  private record Range(String what, int first, int end) {
    void check(int number) {
      if (number < first || number >= end) {
        throw BadSummaryException.malformed("there is no " + what + " " + number);
      }
    }

    void checkAll(IntArray numbers) {
      for (int i = 0; i < numbers.size(); i++) {
        check(numbers.get(i));
      }
    }

    Range or(int absent) {
      return new Range(what, absent, end);
    }
  }

  PieceConsistency(Piece piece, SourceMap map) {
    this.piece = piece;
    this.map = map;
    this.nodes = new Range("node", 0, piece.nodeCount());
  }

  void check() {
    Range labels = new Range("label", Piece.UNKNOWN_LABEL, map.labels().size());
    checkPairs(piece.inclusions(), nodes, nodes);
    checkPairs(piece.labels(), nodes, labels);
    checkPairs(piece.functionLabels(), nodes, labels);
    checkReasons();
    checkPorts(piece.ports());
    piece.uses().forEach(use -> checkInstantiation(use.instantiation()));
    piece.locals().forEach(this::checkLocal);
    checkPairs(piece.probes().points(), points(), nodes);
    checkPairs(piece.probes().calls(), calls().or(SourceMap.NONE), nodes);
    nodes.checkAll(piece.probes().handedOut());
    checkMatches(piece.matches());
  }

  private static void checkPairs(IntArray pairs, Range firsts, Range seconds) {
    require(pairs.size() % 2 == 0, "a list of pairs has an odd length");
    for (int i = 0; i < pairs.size(); i += 2) {
      firsts.check(pairs.get(i));
      seconds.check(pairs.get(i + 1));
    }
  }

  private void checkReasons() {
    IntArray reasons = piece.reasons();
    require(
        reasons.size() == (piece.isWritten() ? piece.inclusions().size() / 2 : 0),
        "reasons and inclusions differ in number");
    for (int i = 0; i < reasons.size(); i++) {
      require(reasons.get(i) >= Reason.NONE, "a reason is of no known kind");
      Reason.decode(reasons.get(i)).ifPresent(reason -> checkPlace(reason.place()));
    }
  }

  private void checkPorts(Ports ports) {
    require(ports.inputs().size() == ports.outputs().size(), "inputs and outputs differ in number");
    nodes.or(Ports.NONE).checkAll(ports.inputs());
    nodes.or(Ports.NONE).checkAll(ports.outputs());
  }

  private void checkLocal(Piece.Local local) {
    checkPorts(local.ports());
    for (Piece.Instantiation use : local.uses()) {
      require(use.nodes().size() == local.ports().inputs().size(), "a use does not fit its scheme");
      checkInstantiation(use);
    }
  }

  private void checkInstantiation(Piece.Instantiation instantiation) {
    nodes.checkAll(instantiation.nodes());
    checkPlace(instantiation.place());
  }

  private void checkPlace(int place) {
    require(place >= Place.NONE, "a place is of no known kind");
    if (place != Place.NONE) {
      (Place.isPoint(place) ? points() : calls()).check(Place.indexOf(place));
    }
  }

  private void checkMatches(MatchFacts matches) {
    matches.exclusions().forEach(exclusion -> nodes.check(exclusion.node()));
    for (MatchFacts.Gap gap : matches.gaps()) {
      Consistency.checkSpan(gap.match());
      gap.shapes().forEach(this::checkShape);
    }
    for (MatchFacts.Branch branch : matches.branches()) {
      Consistency.checkSpan(branch.clause());
      branch.shapes().forEach(this::checkShape);
    }
  }

  private void checkShape(MatchFacts.Shape shape) {
    nodes.or(MatchFacts.Shape.NO_NODE).check(shape.node());
    require(
        shape.node() == MatchFacts.Shape.NO_NODE || !shape.heads().isEmpty(),
        "a wildcard has a node");
    for (MatchFacts.Head head : shape.heads()) {
      require(
          head.arity() >= 0
              && head.arity() <= MAX_ARITY
              && (shape.fields().isEmpty() || shape.fields().size() == head.arity()),
          "a pattern does not fit its constructor");
    }
    shape.fields().forEach(this::checkShape);
  }

  private Range points() {
    return new Range("expression", 0, map.points().size());
  }

  private Range calls() {
    return new Range("call", 0, map.calls().size());
  }
}
