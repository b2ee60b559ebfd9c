package io.hmflow.baselines.interpreter;

/**
 * When arguments and {@code let} bindings are evaluated. Under every strategy, top-level bindings
 * and the fields of dictionaries are evaluated on demand, once.
 */
public enum Strategy {
  /** Before they are passed or bound. */
  VALUE,
  /** At each use. */
  NAME,
  /** At the first use, as in Haskell. */
  NEED
}
