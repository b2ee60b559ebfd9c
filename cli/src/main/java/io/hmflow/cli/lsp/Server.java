package io.hmflow.cli.lsp;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A session of the language server. */
public final class Server {
  private final Consumer<String> log;
  private @Nullable LanguageClient client;

  private Server(Consumer<String> log) {
    this.log = log;
  }

  /**
   * Serves until the editor says to exit, or closes the input.
   *
   * @param log takes a line about each bad message and each bug
   * @return whether the editor shut the server down first, as it should
   */
  public static boolean serve(
      InputStream in, OutputStream out, Consumer<String> log, Settings settings) {
    return new Server(log).run(in, out, settings);
  }

  private boolean run(InputStream in, OutputStream out, Settings settings) {
    ProtocolLog complaints = new ProtocolLog(log);
    try (Worker worker = new Worker(log)) {
      Protocol protocol =
          new Protocol(new Workspace(settings, new LibraryFiles()), worker, this::client);
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(protocol)
              .setRemoteInterface(LanguageClient.class)
              .setInput(new BufferedInputStream(in))
              .setOutput(out)
              .validateMessages(true)
              .setExecutorService(readerThen(protocol::exit))
              .create();
      client = launcher.getRemoteProxy();
      Future<?> reading = launcher.startListening();
      boolean wasShutDown = protocol.ending().join();
      reading.cancel(true);
      return wasShutDown;
    } finally {
      complaints.close();
    }
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  /** A thread for reading, which ends with the input and then runs {@code atEnd}. */
  private static ExecutorService readerThen(Runnable atEnd) {
    return new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
      @Override
      protected void afterExecute(Runnable reading, @Nullable Throwable failure) {
        atEnd.run();
      }
    };
  }
}
