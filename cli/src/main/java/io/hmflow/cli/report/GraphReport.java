package io.hmflow.cli.report;

import io.hmflow.api.CallEdge;
import io.hmflow.api.Location;
import io.hmflow.api.Procedure;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;

/** The call graph, as a Graphviz picture or as a table of edges. */
final class GraphReport {
  private GraphReport() {}

  static void writeDot(Graph<Procedure, CallEdge> graph, Writer out) throws IOException {
    out.write("digraph calls {\n  rankdir=LR;\n");
    out.write("  node [shape=box, style=rounded, fontname=\"Helvetica\"];\n");
    Map<Procedure, String> ids = identifiers(graph.vertexSet());
    for (Procedure procedure : graph.vertexSet()) {
      String place = procedure.location().map(Location::toString).orElse("outside the program");
      out.write(
          "  " + ids.get(procedure) + " [tooltip=" + quoted(place) + styleOf(procedure) + "];\n");
    }
    for (CallEdge edge : graph.edgeSet()) {
      String style = edge.sites().isEmpty() ? " [style=dashed]" : "";
      out.write("  " + ids.get(edge.caller()) + " -> " + ids.get(edge.target()) + style + ";\n");
    }
    out.write("}\n");
  }

  /** One row for each call and each of its targets. */
  static void writeTsv(Graph<Procedure, CallEdge> graph, Writer out) throws IOException {
    out.write("caller\ttarget\tcall\tdefinition\n");
    for (CallEdge edge : graph.edgeSet()) {
      String definition = edge.target().location().map(Location::toString).orElse("");
      for (Location site : edge.sites()) {
        Stream<String> cells =
            Stream.of(edge.caller().name(), edge.target().name(), site.toString(), definition);
        out.write(cells.map(Words::inert).collect(Collectors.joining("\t", "", "\n")));
      }
    }
  }

  /** A procedure's name, with its place where the name alone is not unique. */
  private static Map<Procedure, String> identifiers(Set<Procedure> procedures) {
    Map<String, Long> counts =
        procedures.stream().collect(Collectors.groupingBy(Procedure::name, Collectors.counting()));
    Map<Procedure, String> ids = new HashMap<>();
    for (Procedure procedure : procedures) {
      boolean isShared = counts.getOrDefault(procedure.name(), 0L) > 1;
      String place = procedure.location().filter(unused -> isShared).map(at -> " " + at).orElse("");
      ids.put(procedure, quoted(procedure.name() + place));
    }
    return ids;
  }

  private static String styleOf(Procedure procedure) {
    if (procedure.isLibrary()) {
      return ", style=\"rounded,filled\", fillcolor=gray92, color=gray60";
    }
    return procedure.isReachable() ? "" : ", style=\"rounded,dotted\", fontcolor=gray50";
  }

  private static String quoted(String text) {
    return "\"" + Words.inert(text).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
