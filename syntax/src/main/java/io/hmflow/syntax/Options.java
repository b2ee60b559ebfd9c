package io.hmflow.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The flags that decide how a Haskell file is read. A file's own pragmas come after them.
 *
 * @param extensions what follows each {@code -X}, in order: {@code CPP}, {@code NoImplicitPrelude},
 *     {@code GHC2021}; see {@link Dialect#isKnown}
 * @param includeDirectories what follows each {@code -I}
 * @param defines what follows each {@code -D}: {@code NAME}, {@code NAME=1} or {@code NAME(x)=x}
 */
public record Options(
    List<String> extensions, List<Path> includeDirectories, List<String> defines) {
  public static final Options DEFAULT = new Options(List.of(), List.of(), List.of());

  public Options {
    extensions = List.copyOf(extensions);
    includeDirectories = List.copyOf(includeDirectories);
    defines = List.copyOf(defines);
  }

  public Options withExtension(String name) {
    return followedBy(new Options(List.of(name), List.of(), List.of()));
  }

  public Options withIncludeDirectory(Path directory) {
    return followedBy(new Options(List.of(), List.of(directory), List.of()));
  }

  public Options withDefine(String definition) {
    return followedBy(new Options(List.of(), List.of(), List.of(definition)));
  }

  /** These flags and then the later ones, which win where the two disagree. */
  public Options followedBy(Options later) {
    return new Options(
        concatenate(extensions, later.extensions),
        concatenate(includeDirectories, later.includeDirectories),
        concatenate(defines, later.defines));
  }

  private static <T> List<T> concatenate(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
