package io.hmflow.syntax.project;

import io.hmflow.syntax.Options;
import io.hmflow.syntax.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A library or program of a package. Its folders are resolved against the package's own.
 *
 * @param name for the main library, the name of the package
 * @param sourceDirectories at least one
 * @param mainFile a program's main file, to be looked for in each source directory
 * @param entryPoint the qualified name of a program's main action: {@code Main.main} unless changed
 * @param exposedModules absent when a library exposes every module in its source directories that
 *     is not among {@code otherModules}; empty for a program
 * @param dependencies the names of the packages and libraries that it uses
 */
public record Component(
    Span span,
    Kind kind,
    String name,
    List<Path> sourceDirectories,
    Optional<Word> mainFile,
    String entryPoint,
    Optional<List<Word>> exposedModules,
    List<Word> otherModules,
    List<String> dependencies,
    Options options) {

  /** What a component builds. */
  public enum Kind {
    LIBRARY,
    EXECUTABLE,
    TEST_SUITE,
    BENCHMARK
  }
}
