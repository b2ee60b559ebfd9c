package io.hmflow.tests.property;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points and calls of a program's own modules, as questions to put to any {@link Flows}. */
final class Sites {
  private Sites() {}

  /** A point or a call. */
  record Site(Span span, Function<Flows, List<Label>> labels) {
    List<Label> in(Flows flows) {
      return labels.apply(flows);
    }
  }

  static List<Site> points(CheckedProgram program) {
    List<Site> sites = new ArrayList<>();
    for (CoreModule module : program.own()) {
      List<SourceMap.PointInfo> points = module.sourceMap().points();
      IntStream.range(0, points.size())
          .forEach(
              i ->
                  sites.add(
                      new Site(points.get(i).span(), flows -> flows.values(module.name(), i))));
    }
    return sites;
  }

  static List<Site> calls(CheckedProgram program, Set<SourceMap.CallKind> kinds) {
    List<Site> sites = new ArrayList<>();
    for (CoreModule module : program.own()) {
      List<SourceMap.CallInfo> calls = module.sourceMap().calls();
      IntStream.range(0, calls.size())
          .filter(i -> kinds.contains(calls.get(i).kind()))
          .forEach(
              i ->
                  sites.add(
                      new Site(calls.get(i).span(), flows -> flows.targets(module.name(), i))));
    }
    return sites;
  }

  /** The places where {@code flows} has a label that {@code bound} lacks. */
  static List<Span> exceeding(CheckedProgram program, Flows flows, Flows bound) {
    return Stream.concat(
            points(program).stream(), calls(program, Set.of(SourceMap.CallKind.values())).stream())
        .filter(site -> !site.in(bound).containsAll(site.in(flows)))
        .map(Site::span)
        .toList();
  }

  /** How many of the sites have at least this many labels. */
  static long having(int labels, List<Site> sites, Flows flows) {
    return sites.stream().filter(site -> site.in(flows).size() >= labels).count();
  }
}
