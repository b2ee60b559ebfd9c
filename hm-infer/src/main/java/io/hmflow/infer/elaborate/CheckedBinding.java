package io.hmflow.infer.elaborate;

import io.hmflow.core.Definition;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.term.Binder;
import io.hmflow.syntax.Span;
import java.util.Optional;

/**
 * A binding whose type is known.
 *
 * @param reportedAs absent for a binding that the user did not write
 * @param isFunction whether calls in its body count as being in it
 */
public record CheckedBinding(
    Binder binder,
    Span span,
    Optional<SourceMap.BindingKind> reportedAs,
    boolean isFunction,
    Deferred<Definition> definition) {}
