package io.hmflow.flow.summary;

import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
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

  /** A constructor, and how many fields it has. */
  public record Head(Name name, int arity) {}

  /**
   * A pattern whose parts are tied to nodes: the values that any of the heads builds.
   *
   * @param node where one of the heads must arrive; {@link #NO_NODE} if the type has no others
   * @param heads none for a wildcard
   * @param fields those of the only head; none if they are all wildcards
   */
  public record Shape(int node, List<Head> heads, List<Shape> fields) {
    public static final int NO_NODE = -1;
    public static final Shape ANY = new Shape(NO_NODE, List.of(), List.of());

    /** The parts of these shapes that have a node, from left to right and outermost first. */
    public static List<Shape> conditionsOf(List<Shape> shapes) {
      List<Shape> conditions = new ArrayList<>();
      collectConditions(shapes, conditions);
      return conditions;
    }

    private static void collectConditions(List<Shape> shapes, List<Shape> conditions) {
      for (Shape shape : shapes) {
        if (shape.node != NO_NODE) {
          conditions.add(shape);
        }
        collectConditions(shape.fields, conditions);
      }
    }
  }

  /** Why a match fails on some values. */
  public enum Cause {
    /** No pattern fits them. */
    NO_CASE,
    /** Each case that fits has a guard, literal or view that may reject them. */
    FAILED_TEST,
    /** The library marks them as outside its function's domain. */
    OUTSIDE_DOMAIN
  }

  /** Values on which a match can fail: a shape for each scrutinee. */
  public record Gap(Span match, List<Shape> shapes, Cause cause) {}

  /** A written case, which runs only if values of these shapes can arrive. */
  public record Branch(Span clause, List<Shape> shapes) {}
}
