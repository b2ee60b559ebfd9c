package io.hmflow.flow;

import io.hmflow.core.Lists;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Turns settled units into immutable summaries. A top-level scheme is put in a canonical form, with
 * its needs and inclusions sorted, so that it does not depend on the order of the code in its body.
 */
final class Freezer {
  private final Map<Scheme, Canonical> canonicalForms = new HashMap<>();
  private final Map<Scheme, Boundary> boundaries = new HashMap<>();

  FlowScheme interfaceOf(Scheme scheme) {
    return canonical(scheme).scheme();
  }

  /** The binding's piece, which it also adds to the skeleton. */
  Piece piece(Unit top, SkeletonBuilder skeleton) {
    List<Site> sites = new ArrayList<>();
    List<Unit> locals = new ArrayList<>();
    collect(top, sites, locals);
    Scheme scheme = top.scheme();
    Ports ports = portsOf(top);
    Piece piece =
        top.graph()
            .toPiece(
                new Ports(inOrder(scheme, ports.inputs()), inOrder(scheme, ports.outputs())),
                Lists.map(sites, this::use),
                Lists.map(locals, Freezer::local));
    Slicer.slice(
        piece,
        boundary(scheme),
        Lists.map(sites, site -> boundary(site.scheme())),
        Lists.map(locals, local -> boundary(local.scheme())),
        skeleton);
    return piece;
  }

  /** Gathers the uses of top-level bindings, and the local bindings. */
  private static void collect(Unit unit, List<Site> sites, List<Unit> locals) {
    for (Site site : unit.sites()) {
      if (site.binding() != null) {
        sites.add(site);
      }
    }
    for (Unit child : unit.children()) {
      locals.add(child);
      collect(child, sites, locals);
    }
  }

  private Piece.Use use(Site site) {
    return new Piece.Use(
        Objects.requireNonNull(site.binding()),
        site.freeze(nodes -> inOrder(site.scheme(), nodes)),
        site.origin().packedAs());
  }

  /** An imported scheme is canonical already, and a local one is left as it is. */
  private IntArray inOrder(Scheme scheme, IntArray byPosition) {
    Unit unit = scheme.unit();
    return unit == null || unit.parent() != null
        ? byPosition
        : canonical(scheme).reorder(byPosition);
  }

  private Boundary boundary(Scheme scheme) {
    return boundaries.computeIfAbsent(
        scheme,
        unused -> {
          int[] positions = new int[scheme.positionCount()];
          Arrays.setAll(positions, position -> position);
          return Boundary.of(scheme, inOrder(scheme, IntArray.owning(positions)));
        });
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
      int node = unit.ports().get(position);
      inputs[position] = scheme.varianceAt(position).takesIn() ? node : Ports.NONE;
      outputs[position] = scheme.makesValuesAt(position) ? node : Ports.NONE;
    }
    return new Ports(IntArray.owning(inputs), IntArray.owning(outputs));
  }

  private Canonical canonical(Scheme scheme) {
    return canonicalForms.computeIfAbsent(scheme, Canonical::new);
  }
}
