package io.hmflow.infer.instances;

import io.hmflow.core.Name;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * An instance of this module whose head is declared, with what its methods come from.
 *
 * @param scoped the type variables that its methods can see, in the order of its type parameters
 * @param methods gives the bodies by method name, once all top-level names are in scope
 */
public record InstanceSource(
    Name name,
    Span span,
    List<TypeParameter> scoped,
    boolean isWritten,
    Supplier<Map<String, MethodBody>> methods) {}
