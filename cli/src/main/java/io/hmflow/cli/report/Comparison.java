package io.hmflow.cli.report;

import io.hmflow.api.Call;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Several analyses of one program, side by side. All are scored on the same calls: the written ones
 * for which every analysis that finished has a target. A call that one of them proves dead would
 * otherwise count for it, or against it, without any difference in how targets are told apart.
 */
public final class Comparison {

  /**
   * One analysis that finished.
   *
   * @param calls in the same order for every analysis
   */
  public record Result(String analysis, long nanoseconds, List<Call> calls) {}

  /** One analysis that did not finish, and why. */
  public record Unfinished(String analysis, String reason) {}

  /** How sharp one analysis is on some of the calls. */
  public record Score(int calls, int singleTargets, long targets) {}

  /** The groups of calls that are scored. */
  public enum Group {
    ALL,
    METHOD,
    INDIRECT;

    boolean has(Call call) {
      return switch (this) {
        case ALL -> true;
        case METHOD -> call.kind() == Call.Kind.METHOD;
        case INDIRECT -> call.kind() == Call.Kind.INDIRECT;
      };
    }
  }

  private final List<Result> results;
  private final List<Unfinished> unfinished;
  private final List<Integer> common;

  public Comparison(List<Result> results, List<Unfinished> unfinished) {
    this.results = results;
    this.unfinished = unfinished;
    int count = results.isEmpty() ? 0 : results.get(0).calls().size();
    this.common = IntStream.range(0, count).filter(this::isLiveInAll).boxed().toList();
  }

  private boolean isLiveInAll(int index) {
    return results.stream()
        .map(result -> result.calls().get(index))
        .allMatch(call -> !call.isImplicit() && call.isReachable() && !call.targets().isEmpty());
  }

  public List<Result> results() {
    return results;
  }

  public List<Unfinished> unfinished() {
    return unfinished;
  }

  public Score score(Result result, Group group) {
    List<Call> calls = common.stream().map(result.calls()::get).filter(group::has).toList();
    return new Score(
        calls.size(),
        (int) calls.stream().filter(Call::hasSingleTarget).count(),
        calls.stream().mapToLong(call -> call.targets().size()).sum());
  }

  /** The indices of the scored calls on whose targets the analyses disagree. */
  public List<Integer> differences() {
    return common.stream()
        .filter(
            index ->
                results.stream().map(each -> each.calls().get(index).targets()).distinct().count()
                    > 1)
        .toList();
  }
}
