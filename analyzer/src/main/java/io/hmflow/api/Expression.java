package io.hmflow.api;

import java.util.List;

/**
 * An expression that the user wrote.
 *
 * @param location without enclosing parentheses
 * @param type with synonyms expanded and names unqualified
 * @param values all that it can evaluate to, sorted
 */
public record Expression(Location location, String type, List<Value> values) {

  /** Copies the values. */
  public Expression {
    values = List.copyOf(values);
  }
}
