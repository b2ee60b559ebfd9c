package io.hmflow.flow;

import io.hmflow.core.Name;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.types.Variance;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Turns settled units into immutable summaries. A top-level scheme is put in a canonical form, with
 * its needs and inclusions sorted, so that it does not depend on the order of the code in its body.
 */
final class Freezer {
  private final Map<Scheme, Canonical> canonicalForms = new HashMap<>();

  FlowScheme interfaceOf(Scheme scheme) {
    return canonical(scheme).scheme();
  }

  Piece piece(Unit top) {
    List<Piece.Use> uses = new ArrayList<>();
    List<Piece.Local> locals = new ArrayList<>();
    collect(top, uses, locals);
    Canonical canonical = canonical(top.scheme());
    Ports ports = portsOf(top);
    return top.graph()
        .toPiece(
            new Ports(canonical.reorder(ports.inputs()), canonical.reorder(ports.outputs())),
            uses,
            locals);
  }

  private void collect(Unit unit, List<Piece.Use> uses, List<Piece.Local> locals) {
    for (Site site : unit.sites()) {
      Name binding = site.binding();
      if (binding != null) {
        boolean isImported = site.scheme().unit() == null;
        UnaryOperator<IntArray> reorder =
            isImported ? UnaryOperator.identity() : canonical(site.scheme())::reorder;
        uses.add(new Piece.Use(binding, site.freeze(reorder), site.origin().packedAs()));
      }
    }
    for (Unit child : unit.children()) {
      locals.add(local(child));
      collect(child, uses, locals);
    }
  }

  private static Piece.Local local(Unit unit) {
    List<Piece.Instantiation> uses = new ArrayList<>();
    for (Site use : unit.uses()) {
      uses.add(use.freeze(UnaryOperator.identity()));
    }
    Scheme scheme = unit.scheme();
    FlowScheme frozen =
        new FlowScheme(
            scheme.typeParameters(),
            scheme.dictionaries(),
            scheme.type(),
            List.copyOf(scheme.needs()),
            scheme.inclusions().freeze());
    return new Piece.Local(unit.variable(), frozen, portsOf(unit), List.copyOf(uses));
  }

  private static Ports portsOf(Unit unit) {
    Scheme scheme = unit.scheme();
    int[] inputs = new int[scheme.positionCount()];
    int[] outputs = new int[inputs.length];
    for (int position = 0; position < inputs.length; position++) {
      Variance variance = scheme.varianceAt(position);
      int node = unit.ports().get(position);
      // A binding cannot make a value of its own type parameter.
      boolean makesValues = variance.givesOut() && !scheme.isQuantifiedLeaf(position);
      inputs[position] = variance.takesIn() ? node : Ports.NONE;
      outputs[position] = makesValues ? node : Ports.NONE;
    }
    return new Ports(IntArray.owning(inputs), IntArray.owning(outputs));
  }

  private Canonical canonical(Scheme scheme) {
    return canonicalForms.computeIfAbsent(scheme, Canonical::new);
  }
}
