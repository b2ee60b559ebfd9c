package io.hmflow.api;

import java.util.Optional;

/**
 * A vertex of the call graph: a function, or a top-level binding that is not one.
 *
 * @param name as in {@link Value}; two lambdas may share one
 * @param location absent only for what a library's unknown callers pass in
 * @param isLibrary whether it is outside the user's modules
 * @param isReachable whether a root can reach the top-level binding that it is or is in
 */
public record Procedure(
    String name, Optional<Location> location, boolean isLibrary, boolean isReachable) {}
