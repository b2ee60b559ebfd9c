package io.hmflow.syntax;

/** Abandons the construct being read. Readers turn it into a diagnostic; callers never see it. */
public final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public SyntaxException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public SyntaxException(Span span, String message, String... notes) {
    this(new Diagnostic(span, "syntax", message, notes));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
