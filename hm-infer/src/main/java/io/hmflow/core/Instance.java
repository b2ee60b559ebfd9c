package io.hmflow.core;

import java.util.List;

/**
 * An instance: a function from dictionaries to a dictionary.
 *
 * @param superclasses evidence for each superclass of the head, over {@code dictionaries}
 * @param methods a {@link TopBinding} for every method of the class, in the class's order. It takes
 *     the instance's type parameters and then the method's own, and dictionaries likewise.
 */
public record Instance(
    Name name,
    List<TypeVariable> typeParameters,
    List<Evidence.Parameter> dictionaries,
    Constraint head,
    List<Evidence> superclasses,
    List<Name> methods) {}
