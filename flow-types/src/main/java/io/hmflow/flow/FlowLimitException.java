package io.hmflow.flow;

import io.hmflow.core.TopBinding;
import io.hmflow.syntax.Diagnostic;

/** A binding is too large or too intricate for flow inference. */
public final class FlowLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  FlowLimitException(TopBinding binding, String subject, int limit, String things) {
    super(subject + " more than the limit of " + limit + " " + things);
    this.diagnostic =
        new Diagnostic(
            binding.span(),
            "limit",
            "cannot analyse `" + binding.name().text() + "`: " + getMessage());
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
