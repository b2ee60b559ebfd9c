package io.hmflow.flow.summary;

import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * What a piece's matches say about constructors. The solver ignores all this; a search for one
 * constructor's path uses it.
 *
 * @param exclusions nodes that never hold these constructors, because earlier cases took them
 */
public record MatchFacts(List<Constructors> exclusions, List<Gap> gaps, List<Branch> branches) {

  /** Some constructors of one type, at a node. */
  public record Constructors(int node, List<Name> names) {}

  /**
   * Values for which a match has no case.
   *
   * @param pattern those values, as a Haskell pattern
   * @param conditions the match can fail if one of each condition's constructors can arrive
   * @param isDeclared whether the library marks them as outside its function's domain
   */
  public record Gap(
      Span match, String pattern, List<Constructors> conditions, boolean isDeclared) {}

  /** A written case, which runs only if the constructor of each condition can arrive. */
  public record Branch(Span clause, List<Constructors> conditions) {}
}
