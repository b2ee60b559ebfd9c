package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;

/** An error whose place is the directive or line being preprocessed. */
final class PreprocessorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String description;

  PreprocessorException(String description) {
    super(description, null, false, false);
    this.description = description;
  }

  SyntaxException at(Span span) {
    return new SyntaxException(new Diagnostic(span, "preprocessor", description));
  }
}
