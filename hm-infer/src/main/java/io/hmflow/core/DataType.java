package io.hmflow.core;

import java.util.List;

/**
 * A {@code data} or {@code newtype} declaration. One without constructors is primitive: {@link
 * Primitives} says how it holds its parameters.
 */
public record DataType(
    Name name,
    List<TypeVariable> parameters,
    List<DataConstructor> constructors,
    boolean isNewtype) {}
