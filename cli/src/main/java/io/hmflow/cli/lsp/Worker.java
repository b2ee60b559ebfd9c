package io.hmflow.cli.lsp;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The one thread that does the server's work, in the order in which it was asked for. */
final class Worker implements AutoCloseable {
  // The API's queries recurse as deeply as the program nests. Only what is used is ever touched.
  private static final long STACK_BYTES = 1L << 30;
  private static final Duration PAUSE = Duration.ofMillis(150);

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Worker::newThread);
  private final Consumer<String> log;
  private Future<?> afterPause = CompletableFuture.completedFuture(null);

  Worker(Consumer<String> log) {
    this.log = log;
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** Cancelling the future spares the work, unless it has begun. */
  <T> CompletableFuture<T> answer(Supplier<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    thread.execute(
        () -> {
          if (!answer.isDone()) {
            attempt(() -> answer.complete(question.get()))
                .map(bug -> new ResponseError(ResponseErrorCode.InternalError, bug, null))
                .ifPresent(
                    error -> answer.completeExceptionally(new ResponseErrorException(error)));
          }
        });
    return answer;
  }

  /** Makes a change, and runs {@code onceQuiet} unless another change follows soon. */
  void change(Runnable change, Runnable onceQuiet) {
    thread.execute(
        () -> {
          attempt(change);
          afterPause.cancel(false);
          afterPause =
              thread.schedule(() -> attempt(onceQuiet), PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        });
  }

  @Override
  public void close() {
    thread.shutdown();
  }

  /** A bug costs one answer, not the server. Gives its description. */
  private Optional<String> attempt(Runnable task) {
    try {
      task.run();
      return Optional.empty();
    } catch (RuntimeException | VirtualMachineError | AssertionError bug) {
      String description = "hmflow: internal error: " + bug;
      log.accept(description);
      return Optional.of(description);
    }
  }

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "hmflow-lsp", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
