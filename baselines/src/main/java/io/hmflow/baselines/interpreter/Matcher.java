package io.hmflow.baselines.interpreter;

/** A compiled pattern. */
interface Matcher {
  /** Evaluates as much of the subject as it takes to tell, and binds variables in the frame. */
  boolean matches(Ref subject, Ref[] frame);
}
