package io.hmflow.cli.lsp;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** While open, turns LSP4J's complaints about bad messages from stack traces into single lines. */
final class ProtocolLog extends Handler {
  private final Logger logger = Logger.getLogger("org.eclipse.lsp4j");
  private final Consumer<String> log;

  ProtocolLog(Consumer<String> log) {
    this.log = log;
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
      log.accept("hmflow: " + String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
    }
  }

  @Override
  public void flush() {
    // Each line is passed on at once.
  }

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
