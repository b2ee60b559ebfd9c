package io.hmflow.analyzer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads on which the recursive phases can follow deeply nested programs. */
public final class DeepStack {
  // Address space, not memory: only the part that is used is ever touched.
  private static final long STACK_BYTES = 1L << 30;

  private DeepStack() {}

  public static ExecutorService newPool(int threads) {
    return Executors.newFixedThreadPool(threads, DeepStack::newThread);
  }

  public static <T> T call(Supplier<T> work) {
    return await(CompletableFuture.supplyAsync(work, task -> newThread(task).start()));
  }

  /** The result for each item, in order. With one thread, that is the caller's. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    if (threads == 1) {
      return items.stream().map(work).toList();
    }
    ExecutorService pool = newPool(threads);
    try {
      List<CompletableFuture<R>> tasks =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
              .toList();
      return tasks.stream().map(DeepStack::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  /** The result, or the task's own exception. */
  public static <T> T await(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException exception) {
        throw exception;
      }
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped;
    }
  }

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "hmflow", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
