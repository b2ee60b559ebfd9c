package io.hmflow.api;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;

/** One analysed module: all that its importers and the linker need, without its source. */
public sealed interface Summary permits SummaryHandle {

  /** The module's name. */
  String name();

  /** The modules that it imports, bundled ones too. */
  List<String> imports();

  /** Changes only if importers could notice; while it stays, their summaries stay valid. */
  String fingerprint();

  /** Writes the summary atomically, and gives the file. {@link Hmflow#load} reads it. */
  Either<List<Problem>, Path> save(Path file);
}
