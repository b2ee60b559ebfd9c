package io.hmflow.infer.deriving;

/** Why an instance cannot be derived; it finishes the sentence "cannot derive C: ...". */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }
}
