package io.hmflow.examples;

import io.hmflow.cli.Main;
import io.hmflow.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What a command line left on a terminal: both its streams, as they were written. */
record Outcome(int exitCode, String output) {

  static Outcome of(List<String> arguments) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    int exitCode = Main.run(arguments, new Terminal(InputStream.nullInputStream(), screen, screen));
    return new Outcome(exitCode, screen.toString(StandardCharsets.UTF_8));
  }
}
