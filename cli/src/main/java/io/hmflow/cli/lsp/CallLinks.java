package io.hmflow.cli.lsp;

import io.hmflow.api.Call;
import io.hmflow.api.CallEdge;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Procedure;
import io.hmflow.api.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;

/**
 * The call graph as a person wants to walk it.
 *
 * <p>In {@code g = map f xs} it is {@code map} that calls {@code f}, and from {@code map} the graph
 * leads on to everything that anyone maps. So {@code g} also gets a link straight to {@code f},
 * "through map". Calls of the library that syntax implies, such as a literal's, are left out.
 */
final class CallLinks {

  /**
   * @param sites in the caller
   * @param through the library function that is given the target, if it is not called here
   */
  record Link(Procedure caller, Procedure target, List<Location> sites, Optional<String> through) {}

  private final Snapshot snapshot;
  private final Graph<Procedure, CallEdge> graph;
  private final Map<Location, Call> writtenCalls = new HashMap<>();
  private final Map<String, List<Procedure>> byName = new HashMap<>();

  CallLinks(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.graph = snapshot.program().callGraph();
    for (Call call : snapshot.program().calls()) {
      if (!call.isImplicit()) {
        writtenCalls.put(call.location(), call);
      }
    }
    for (Procedure procedure : graph.vertexSet()) {
      byName.computeIfAbsent(procedure.name(), unused -> new ArrayList<>()).add(procedure);
    }
  }

  /** Several lambdas may share a name. */
  List<Procedure> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  Optional<Procedure> procedureOf(String name, Location start) {
    return named(name).stream()
        .filter(
            each ->
                each.location()
                    .filter(at -> at.contains(start.file(), start.line(), start.col()))
                    .isPresent())
        .max(Comparator.comparing(each -> each.location().orElseThrow()));
  }

  Optional<Procedure> procedureOf(Value function) {
    return function.location().flatMap(location -> procedureOf(function.name(), location));
  }

  Optional<Procedure> innermostAround(Cursor cursor) {
    return graph.vertexSet().stream()
        .filter(each -> each.location().filter(cursor::isIn).isPresent())
        .max(Comparator.comparing(each -> each.location().orElseThrow()));
  }

  List<Link> from(Procedure caller) {
    Set<CallEdge> edges = graph.outgoingEdgesOf(caller);
    return ordered(
        Stream.concat(
            edges.stream().flatMap(this::direct), edges.stream().flatMap(this::handovers)),
        Link::target);
  }

  List<Link> to(Procedure target) {
    Stream<Link> handovers =
        isCalledByLibrary(target)
            ? graph.edgeSet().stream()
                .flatMap(this::handovers)
                .filter(link -> link.target().equals(target))
            : Stream.empty();
    return ordered(
        Stream.concat(graph.incomingEdgesOf(target).stream().flatMap(this::direct), handovers),
        Link::caller);
  }

  /** The user's code first. */
  private static List<Link> ordered(Stream<Link> links, Function<Link, Procedure> farEnd) {
    return links
        .distinct()
        .sorted(Comparator.comparing(link -> farEnd.apply(link).isLibrary()))
        .toList();
  }

  private Stream<Link> direct(CallEdge edge) {
    boolean isIntoLibrary = !edge.caller().isLibrary() && edge.target().isLibrary();
    List<Location> sites = new ArrayList<>(edge.sites().isEmpty() ? mentions(edge) : List.of());
    for (Location site : edge.sites()) {
      Call call = writtenCalls.get(site);
      if (call != null || !isIntoLibrary) {
        sites.add(call == null ? site : call.callee());
      }
    }
    return sites.isEmpty()
        ? Stream.empty()
        : Stream.of(new Link(edge.caller(), edge.target(), sites, Optional.empty()));
  }

  /** An action or other value is not called but named; failing that, the whole caller stands in. */
  private List<Location> mentions(CallEdge edge) {
    Location caller = edge.caller().location().orElseThrow();
    Text text = snapshot.texts().get(caller.file());
    List<Location> mentions =
        snapshot.expressions().within(caller).stream()
            .map(Expression::location)
            .filter(at -> at.line() == at.endLine())
            .filter(at -> text != null && edge.target().name().endsWith("." + text.slice(at)))
            .toList();
    return mentions.isEmpty() ? List.of(caller) : mentions;
  }

  private Stream<Link> handovers(CallEdge edge) {
    List<Link> links = new ArrayList<>();
    for (Location site : edge.target().isLibrary() ? edge.sites() : List.<Location>of()) {
      Call call = writtenCalls.get(site);
      if (call == null) {
        continue;
      }
      for (Expression argument : snapshot.expressions().argumentsOf(call)) {
        argument.values().stream()
            .filter(value -> Implementations.hasCode(value) && !value.isLibrary())
            .flatMap(value -> procedureOf(value).stream())
            .filter(this::isCalledByLibrary)
            .map(
                target ->
                    new Link(
                        edge.caller(),
                        target,
                        List.of(argument.location()),
                        Optional.of(call.calleeText())))
            .forEach(links::add);
      }
    }
    return links.stream();
  }

  private boolean isCalledByLibrary(Procedure procedure) {
    return graph.incomingEdgesOf(procedure).stream().anyMatch(edge -> edge.caller().isLibrary());
  }
}
