package io.hmflow.syntax;

import java.util.List;
import java.util.Optional;

/**
 * What a reader made of a file. With errors there may still be a tree, so that later phases can
 * report theirs in the same run; without a tree there is at least one error.
 *
 * @param includes the other files that were read, into which spans may point
 */
public record Parsed<T>(Optional<T> tree, List<Diagnostic> diagnostics, List<SourceFile> includes) {
  public Parsed {
    diagnostics = List.copyOf(diagnostics);
    includes = List.copyOf(includes);
  }

  public static <T> Parsed<T> success(T tree) {
    return new Parsed<>(Optional.of(tree), List.of(), List.of());
  }

  public static <T> Parsed<T> failure(Diagnostic diagnostic) {
    return new Parsed<>(Optional.empty(), List.of(diagnostic), List.of());
  }
}
