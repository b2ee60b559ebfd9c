package io.hmflow.analyzer;

import io.hmflow.core.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads on which the recursive phases can follow deeply nested programs. */
public final class DeepStack {
  // Address space, not memory: only the part that is used is ever touched.
  private static final long STACK_BYTES = 1L << 30;

  private DeepStack() {}

  /** The result, or the work's own exception. Passing that on takes no memory. */
  public static <T> T call(Supplier<T> work) {
    List<T> result = new ArrayList<>(1);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Thread thread = newThread(() -> result.add(work.get()));
    thread.setUncaughtExceptionHandler((unused, thrown) -> failure.set(thrown));
    thread.start();
    join(thread);
    Throwable cause = failure.get();
    if (cause != null) {
      throw rethrow(cause);
    }
    return result.get(0);
  }

  /** The result for each item, in order. With one thread, that is the caller's. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    if (threads == 1) {
      return Lists.map(items, work);
    }
    try (Workers pool = new Workers(threads)) {
      List<CompletableFuture<R>> tasks =
          Lists.map(items, item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool));
      return Lists.map(tasks, pool::await);
    }
  }

  private static void join(Thread thread) {
    boolean wasInterrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interrupted) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Throws an error, and gives anything else back for the caller to throw. */
  static RuntimeException rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(failure);
  }

  static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "hmflow", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
