package io.hmflow.analyzer;

import io.hmflow.api.Problem;
import java.util.List;

/** Carries problems up to the entry point that returns them as values. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.get(0).toString(), null, false, false);
    this.problems = List.copyOf(problems);
  }

  public Refusal(Problem problem) {
    this(List.of(problem));
  }

  public List<Problem> problems() {
    return problems;
  }
}
