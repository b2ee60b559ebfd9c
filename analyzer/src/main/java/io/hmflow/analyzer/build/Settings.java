package io.hmflow.analyzer.build;

import io.hmflow.syntax.Options;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How the modules of one program or package component are read.
 *
 * @param searchPath the folders in which their imports are looked for
 */
record Settings(Options flags, List<Path> searchPath) {
  static final Settings PLAIN = new Settings(Options.DEFAULT, List.of());

  Settings searchingFirst(Path folder) {
    Set<Path> folders = new LinkedHashSet<>();
    folders.add(folder);
    folders.addAll(searchPath);
    return new Settings(flags, List.copyOf(folders));
  }
}
