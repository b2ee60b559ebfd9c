package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * What the checks need to know of a module's code besides its flows.
 *
 * @param loopCalls the calls in a recursive function whose head can differ between iterations
 */
public record SourceFacts(
    List<UnreadVariable> unreadVariables, List<Integer> loopCalls, List<Silence> silences) {
  public static final SourceFacts NONE = new SourceFacts(List.of(), List.of(), List.of());

  /**
   * A variable that the user bound, and that nothing but its own recursive definition reads.
   *
   * @param owner the top-level binding whose code holds it
   * @param id that of its {@link io.hmflow.core.Variable}
   * @param isLetBound whether a {@code let} or {@code where} defines it
   */
  public record UnreadVariable(String name, Span place, Name owner, int id, boolean isLetBound) {}

  /** A comment asks that this rule report nothing that starts on this line. */
  public record Silence(String rule, String file, int line) {}
}
