package io.hmflow.cli;

import io.hmflow.analyzer.Monitor;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows on a terminal how far a long run has come, on one line that it clears at the end. */
final class ProgressLine implements AutoCloseable {
  // The launcher sets this, since a JVM cannot tell whether standard error is a terminal.
  private static final String IS_TERMINAL = "hmflow.terminal";
  private static final long QUIET_MILLISECONDS = 1500;
  private static final long PERIOD_MILLISECONDS = 200;
  private static final String CLEAR = "\r\033[K";

  private final Monitor monitor;
  private final Terminal terminal;
  private @Nullable Timer timer;
  private boolean isShown;

  private ProgressLine(Monitor monitor, Terminal terminal) {
    this.monitor = monitor;
    this.terminal = terminal;
  }

  static <T> T during(Monitor monitor, Terminal terminal, Supplier<T> work) {
    try (ProgressLine line = new ProgressLine(monitor, terminal)) {
      if (Boolean.getBoolean(IS_TERMINAL)) {
        line.start();
      }
      return work.get();
    }
  }

  private synchronized void start() {
    timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        QUIET_MILLISECONDS,
        PERIOD_MILLISECONDS);
  }

  private synchronized void draw() {
    if (timer != null) {
      isShown = true;
      int done = monitor.modulesDone();
      int found = monitor.modulesFound();
      terminal.complain(
          CLEAR + "hmflow: " + (done < found ? done + " of " + found + " modules" : "linking"));
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (isShown) {
      terminal.complain(CLEAR);
    }
  }
}
