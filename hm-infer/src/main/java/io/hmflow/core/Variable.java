package io.hmflow.core;

import io.hmflow.syntax.Span;
import java.util.Optional;

/**
 * A local variable. Its id is unique within its {@link TopBinding}.
 *
 * @param place its name where the user bound it; absent for one that desugaring invents
 */
public record Variable(int id, String name, Optional<Span> place) {}
