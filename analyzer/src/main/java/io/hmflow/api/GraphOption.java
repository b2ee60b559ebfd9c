package io.hmflow.api;

/** Ways to make the call graph smaller. */
public enum GraphOption {
  /** Local functions and lambdas count as the top-level binding that holds them. */
  FOLD_LOCALS,
  /** Only the user's functions, and the calls between them. */
  WITHOUT_LIBRARY
}
