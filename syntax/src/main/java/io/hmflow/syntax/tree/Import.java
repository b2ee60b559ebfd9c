package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * An import declaration; a package name in it is dropped.
 *
 * @param source whether it has a {@code SOURCE} pragma, which breaks an import cycle
 * @param entities absent when there is no list
 */
public record Import(
    Span span,
    Identifier module,
    boolean qualified,
    boolean source,
    Optional<Identifier> alias,
    boolean hiding,
    Optional<List<Entity>> entities) {}
