package io.hmflow.tests.property;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.api.Options;
import io.hmflow.tests.generate.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The part of the bundled library that generated programs import, checked when first wanted. */
final class CheckedLibrary {
  static final Assembly INSTANCE = check();

  private CheckedLibrary() {}

  private static Assembly check() {
    try {
      Path importer = Files.createTempFile("Importer", ".hs");
      try {
        Files.writeString(importer, "module Importer where\n" + Programs.LIBRARY_IMPORTS);
        return Builder.withCore(List.of(importer), Options.defaults()).programs().get(0);
      } finally {
        Files.delete(importer);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
