package io.hmflow.infer;

import io.hmflow.syntax.lambda.Term;

/** Checks a program of the core calculus, as a module {@code Main} that binds {@code main}. */
public final class CalculusChecker {
  private CalculusChecker() {}

  public static CheckedModule check(Term program) {
    throw new UnsupportedOperationException("the core calculus cannot be checked yet");
  }
}
