package io.hmflow.infer.elaborate;

/** A piece of Core that can be written when inference is over, and as often as needed. */
@FunctionalInterface
public interface Deferred<T> {
  T write(CoreWriter out);
}
