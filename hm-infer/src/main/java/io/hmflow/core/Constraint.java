package io.hmflow.core;

import java.util.List;

/** A class applied to types: the type of a dictionary. */
public record Constraint(Name className, List<Type> arguments) {}
