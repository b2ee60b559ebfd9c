package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.Optional;

/** {@code a} or {@code (a :: k)}, where a type variable is bound. */
public record TypeBinder(Span span, Identifier name, Optional<TypeSyntax> kind) {}
