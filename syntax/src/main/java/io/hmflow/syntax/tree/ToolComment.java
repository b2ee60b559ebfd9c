package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;

/**
 * A line comment that is addressed to hmflow, such as {@code -- hmflow: ignore dead-code}.
 *
 * @param request what follows the prefix
 * @param standsAlone whether no code is before it on its line
 */
public record ToolComment(Span span, String request, boolean standsAlone) {
  public static final String PREFIX = "hmflow:";
}
