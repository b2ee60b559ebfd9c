package io.hmflow.analyzer;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Counts one run's modules and times its phases, for whoever watches. Safe for concurrent use. */
public final class Monitor {

  /** The phases, in order. The first three run once for each module. */
  public enum Phase {
    PARSE,
    TYPES,
    FLOWS,
    LINK,
    REPORT
  }

  private final Map<Phase, Long> nanoseconds = new EnumMap<>(Phase.class);
  private final AtomicInteger modulesFound = new AtomicInteger();
  private final AtomicInteger modulesDone = new AtomicInteger();

  public <T> T time(Phase phase, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    add(phase, System.nanoTime() - start);
    return result;
  }

  private synchronized void add(Phase phase, long elapsed) {
    nanoseconds.put(phase, nanosecondsOf(phase) + elapsed);
  }

  /** Summed over all threads. */
  public synchronized long nanosecondsOf(Phase phase) {
    return nanoseconds.getOrDefault(phase, 0L);
  }

  public void foundModule() {
    modulesFound.incrementAndGet();
  }

  public void finishedModule() {
    modulesDone.incrementAndGet();
  }

  public int modulesFound() {
    return modulesFound.get();
  }

  public int modulesDone() {
    return modulesDone.get();
  }
}
