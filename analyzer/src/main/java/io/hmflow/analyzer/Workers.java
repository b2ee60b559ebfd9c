package io.hmflow.analyzer;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A pool of threads with deep stacks. Recording a task's failure takes memory, so a thread that has
 * run out can die and leave its task unfinished for ever. Whoever waits here learns of that too.
 */
public final class Workers implements Executor, AutoCloseable {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 200;

  private final ExecutorService pool;
  private volatile @Nullable Throwable death;

  public Workers(int threads) {
    this.pool = Executors.newFixedThreadPool(threads, this::newThread);
  }

  private Thread newThread(Runnable task) {
    Thread thread = DeepStack.newThread(task);
    thread.setUncaughtExceptionHandler((unused, cause) -> death = cause);
    return thread;
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  /** The result, or the task's own exception, or what killed a worker. */
  public <T> T await(CompletableFuture<T> task) {
    while (true) {
      try {
        return task.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (death != null) {
          throw DeepStack.rethrow(death);
        }
      } catch (ExecutionException failed) {
        throw DeepStack.rethrow(Objects.requireNonNull(failed.getCause()));
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted while analysing", interrupted);
      }
    }
  }

  /** Waits for the running tasks, so that their memory is free for reporting a failure. */
  @Override
  public void close() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
