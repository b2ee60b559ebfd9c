package io.hmflow.infer.constraints;

import io.hmflow.syntax.Span;
import java.util.function.Supplier;

/**
 * Why a constraint is wanted.
 *
 * @param cause finishes the sentence "It is needed by ..."; only an error asks for it
 */
public record Origin(Span span, Supplier<String> cause) {}
