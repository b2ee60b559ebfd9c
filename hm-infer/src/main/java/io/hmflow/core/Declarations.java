package io.hmflow.core;

import java.util.List;

/** The types, classes and instances that one module declares. */
public record Declarations(
    List<DataType> dataTypes, List<TypeClass> classes, List<Instance> instances) {}
