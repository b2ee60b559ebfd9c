package io.hmflow.core;

import java.util.List;

/**
 * Where a program is entered.
 *
 * @param run closed programs: each is evaluated, and performed if it is an {@code IO} action
 * @param exposed bindings that unknown callers use: they pass {@link Label#OUTSIDE} in,
 *     dictionaries included, and call whatever comes out
 */
public record Roots(List<Name> run, List<Name> exposed) {}
