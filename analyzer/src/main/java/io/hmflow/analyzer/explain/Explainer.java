package io.hmflow.analyzer.explain;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.link.Trace;
import io.hmflow.analyzer.link.Tracer;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Location;
import io.hmflow.api.Step;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Place;
import io.hmflow.flow.summary.Reason;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a path in the flow graph into steps in the user's source. */
public final class Explainer {
  private final Assembly program;
  private final Tracer tracer;

  /** A use of a binding in written code. */
  public record NamedUse(String name, Location location) {}

  public Explainer(Assembly program, Tracer tracer) {
    this.program = program;
    this.tracer = tracer;
  }

  public List<Step> steps(Trace trace, Location destination) {
    List<Step> steps = new ArrayList<>();
    ModuleSummary home = program.modules().get(trace.label().module());
    if (home != null && home.role() == ModuleSummary.Role.USER) {
      SourceMap.LabelInfo made = home.sourceMap().labels().get(trace.label().index());
      steps.add(
          new Step(
              Step.Kind.MADE, Problems.locationOf(made.span()), made.name() + " is made here"));
    }
    for (Trace.Hop hop : trace.hops()) {
      stepOf(hop).filter(step -> !repeats(steps, step)).ifPresent(steps::add);
    }
    steps.add(new Step(Step.Kind.ARRIVES, destination, "arrives here"));
    return steps;
  }

  /** One use of an overloaded function is several edges, one for each method that it calls. */
  private static boolean repeats(List<Step> steps, Step next) {
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return last != null
        && last.location().equals(next.location())
        && (last.equals(next)
            || (last.kind() == Step.Kind.LEAVES && next.kind() == Step.Kind.THROUGH));
  }

  private Optional<Step> stepOf(Trace.Hop hop) {
    return switch (hop.edge()) {
      case INCLUSION ->
          written(hop.to()).or(() -> written(hop.from())).flatMap(at -> within(at, hop));
      case RETURN -> useAt(hop.to()).map(use -> step(Step.Kind.LEAVES, "comes out of ", use));
      case REPORT ->
          tracer.pieceOf(hop.from()).isEmpty()
              ? entryFromOutside(hop.to())
              : useAt(hop.from()).map(use -> step(Step.Kind.ENTERS, "goes into ", use));
    };
  }

  private static Step step(Step.Kind kind, String verb, NamedUse use) {
    return new Step(kind, use.location(), verb + use.name());
  }

  private Optional<Step> entryFromOutside(int node) {
    return written(node)
        .flatMap(at -> bindingIn(at, binding -> binding.kind() != SourceMap.BindingKind.LOCAL))
        .map(
            root ->
                new Step(
                    Step.Kind.ENTERS,
                    Problems.locationOf(root.span()),
                    "an unknown caller passes it to " + root.name()));
  }

  private Optional<Step> within(Placed at, Trace.Hop hop) {
    IntArray edges = at.piece().inclusions();
    for (int i = 0; i < edges.size(); i += 2) {
      if (at.node(edges.get(i)) == hop.from() && at.node(edges.get(i + 1)) == hop.to()) {
        return Reason.decode(at.piece().reasons().get(i / 2)).map(reason -> explain(reason, at));
      }
    }
    return Optional.empty();
  }

  private Step explain(Reason reason, Placed at) {
    Location location = locationOf(reason.place(), at);
    boolean isBackward = reason.isBackward();
    return switch (reason.kind()) {
      case ARGUMENT ->
          new Step(
              Step.Kind.PASSED,
              location,
              isBackward ? "is handed to this argument" : "is passed in this argument");
      case RESULT ->
          new Step(
              Step.Kind.RETURNED,
              location,
              isBackward ? "is handed to this function" : "is in this result");
      case ELEMENT ->
          new Step(
              Step.Kind.STORED,
              location,
              isBackward ? "is handed to this element" : "is put in a list");
      case USE -> {
        Optional<NamedUse> use =
            firstUse(at, instantiation -> instantiation.place() == reason.place());
        yield new Step(
            Step.Kind.THROUGH, location, "goes through " + use.map(NamedUse::name).orElse("this"));
      }
    };
  }

  /** The use, in written code, that has this node at a position of its scheme. */
  public Optional<NamedUse> useAt(int node) {
    return written(node).flatMap(at -> firstUse(at, use -> use.nodes().contains(at.own(node))));
  }

  /** A use that supplies a need is named after the use that has the need, which comes first. */
  private Optional<NamedUse> firstUse(Placed at, Predicate<Piece.Instantiation> isWanted) {
    Piece piece = at.piece();
    int place =
        Stream.concat(
                piece.locals().stream().flatMap(local -> local.uses().stream()),
                piece.uses().stream().map(Piece.Use::instantiation))
            .filter(isWanted)
            .mapToInt(Piece.Instantiation::place)
            .findFirst()
            .orElse(Place.NONE);
    return place == Place.NONE
        ? Optional.empty()
        : nameOfUseAt(place, at).map(name -> new NamedUse(name, locationOf(place, at)));
  }

  private Optional<String> nameOfUseAt(int place, Placed at) {
    for (Piece.Local local : at.piece().locals()) {
      if (local.uses().stream().anyMatch(use -> use.place() == place)) {
        // Desugaring's own bindings have no name to show.
        return bindingIn(at, binding -> binding.variable() == local.variable())
            .map(binding -> binding.name().substring(at.piece().name().module().length() + 1));
      }
    }
    return at.piece().uses().stream()
        .filter(use -> use.instantiation().place() == place)
        .findFirst()
        .map(use -> use.binding().text());
  }

  private Optional<SourceMap.BindingInfo> bindingIn(
      Placed at, Predicate<SourceMap.BindingInfo> isWanted) {
    return sourceMapOf(at).bindings().stream()
        .filter(binding -> binding.owner().equals(at.piece().name()) && isWanted.test(binding))
        .findFirst();
  }

  private Optional<Placed> written(int node) {
    return tracer.pieceOf(node).filter(at -> at.piece().isWritten());
  }

  private Location locationOf(int place, Placed at) {
    return Problems.locationOf(Place.spanOf(place, sourceMapOf(at)));
  }

  private SourceMap sourceMapOf(Placed at) {
    return program.module(at.piece().name().module()).sourceMap();
  }
}
