package io.hmflow.cli;

import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Document;
import java.nio.file.Path;

/** The flag that sends a report to a file instead of standard output. */
final class OutputFlag {
  private final Parameter<Path> file;

  OutputFlag(Usage usage) {
    file = usage.option("-o --output", "FILE", Converter.path(), "Write the report to this file.");
  }

  void write(Document report, Terminal terminal) {
    if (file.isGiven()) {
      OutputFile.write(file.value().orElseThrow(), report);
    } else {
      terminal.send(report);
    }
  }
}
