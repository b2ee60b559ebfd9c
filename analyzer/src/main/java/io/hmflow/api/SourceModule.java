package io.hmflow.api;

/**
 * One of the user's modules.
 *
 * @param name its name; each of several programs may have a {@code Main}
 * @param file its source file
 * @param isReused whether its summary came from the cache or from an earlier result
 */
public record SourceModule(String name, String file, boolean isReused) {}
