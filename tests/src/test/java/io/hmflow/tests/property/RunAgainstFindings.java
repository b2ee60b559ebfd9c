package io.hmflow.tests.property;

import io.hmflow.analyzer.Problems;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.baselines.interpreter.MatchFailure;
import io.hmflow.baselines.interpreter.Observations;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds the findings of all rules against what one run of the program did. */
record RunAgainstFindings(List<CoreModule> modules, Observations run, List<Finding> findings) {

  /** The matches that failed, and that no finding is about. */
  List<MatchFailure> unreportedFailures() {
    return run.matchFailures().stream().filter(failure -> !isReported(failure)).toList();
  }

  private boolean isReported(MatchFailure failure) {
    Location match = Problems.locationOf(failure.span());
    return messagesOf(Rule.MATCH_FAILURE, match::equals).findAny().isPresent()
        || selectorAt(failure.span()).filter(this::isBlamedAtAUse).isPresent();
  }

  private Optional<Name> selectorAt(Span match) {
    return modules.stream()
        .flatMap(module -> module.bindings().stream())
        .filter(binding -> binding.span().equals(match))
        .map(binding -> binding.name())
        .findFirst();
  }

  /** The library functions, such as {@code head}, that refused their argument. */
  List<Name> refusals() {
    List<Name> functions = new ArrayList<>();
    for (CoreModule module : modules) {
      List<SourceMap.CallInfo> calls = module.sourceMap().calls();
      for (int call = 0; call < calls.size(); call++) {
        if (calls.get(call).calleeText().equals("outsideDomain")
            && !run.targets(module.name(), call).isEmpty()) {
          functions.add(calls.get(call).owner());
        }
      }
    }
    return functions;
  }

  boolean isBlamedAtAUse(Name function) {
    return messagesOf(Rule.MATCH_FAILURE, place -> true)
        .anyMatch(message -> message.contains("can arrive at `" + function.text() + "`"));
  }

  /** The findings which say that some code cannot run, although it did. */
  List<Finding> refuted() {
    List<Span> evaluated = new ArrayList<>();
    for (CoreModule module : modules) {
      List<SourceMap.PointInfo> points = module.sourceMap().points();
      for (int point = 0; point < points.size(); point++) {
        if (!run.values(module.name(), point).isEmpty()) {
          evaluated.add(points.get(point).span());
        }
      }
    }
    return findings.stream()
        .filter(
            finding ->
                Set.of(Rule.DEAD_CODE, Rule.NEVER_CALLED, Rule.UNREACHABLE_BRANCH)
                    .contains(finding.rule()))
        .filter(
            finding -> evaluated.stream().anyMatch(point -> isInside(point, finding.location())))
        .toList();
  }

  /** A lambda that is never called is still evaluated itself. */
  private static boolean isInside(Span point, Location code) {
    return code.contains(point.file(), point.line(), point.col())
        && !code.equals(Problems.locationOf(point));
  }

  private Stream<String> messagesOf(Rule rule, Predicate<Location> isWanted) {
    return findings.stream()
        .filter(finding -> finding.rule() == rule && isWanted.test(finding.location()))
        .map(Finding::message);
  }
}
