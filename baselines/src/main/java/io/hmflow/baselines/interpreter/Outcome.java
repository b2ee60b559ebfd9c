package io.hmflow.baselines.interpreter;

import java.util.Optional;

/** How a run ended. */
public sealed interface Outcome {

  /** It ran to its end. {@code value} is the root as text, unless that is an {@code IO} action. */
  record Finished(Optional<String> value) implements Outcome {}

  /** It asked to exit with this status. */
  record Exited(int code) implements Outcome {}

  /** An error that nothing caught ended it. The message is on the host's error stream already. */
  record Failed(String message) implements Outcome {}

  /** It was stopped at the step limit. */
  record OutOfSteps(long limit) implements Outcome {}
}
