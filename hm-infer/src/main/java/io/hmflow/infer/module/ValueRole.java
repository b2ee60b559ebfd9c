package io.hmflow.infer.module;

/** What sort of declaration brings a value into being. */
public enum ValueRole {
  VARIABLE,
  FIELD,
  CONSTRUCTOR,
  METHOD,
  /** A pattern synonym that can also build a value. */
  PATTERN,
  /** A pattern synonym that can only match. */
  ONE_WAY_PATTERN;

  public boolean isPattern() {
    return this == PATTERN || this == ONE_WAY_PATTERN;
  }
}
