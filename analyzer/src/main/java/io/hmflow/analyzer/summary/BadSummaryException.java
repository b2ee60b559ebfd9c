package io.hmflow.analyzer.summary;

/** Bytes are not a summary that this release can read. The message says why, for the user. */
public final class BadSummaryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadSummaryException(String message) {
    super(message);
  }

  static BadSummaryException malformed(String what) {
    return new BadSummaryException("the summary is damaged: " + what);
  }
}
