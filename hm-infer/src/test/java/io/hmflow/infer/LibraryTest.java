package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryTest {
  /** {@link Program} also runs the Core checker on each module. */
  @Test
  void everyLibraryModuleElaboratesToWellTypedCore() {
    List<Path> files = Program.filesUnder(Program.LIBRARY);
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Path relative = Program.LIBRARY.relativize(file);
      String name =
          relative
              .toString()
              .replace(relative.getFileSystem().getSeparator(), ".")
              .replace(".hs", "");
      CheckedModule checked = Program.library(name).orElseThrow();
      assertThat(checked.diagnostics()).isEmpty();
      assertThat(checked.core()).as(name).isPresent();
    }
  }
}
