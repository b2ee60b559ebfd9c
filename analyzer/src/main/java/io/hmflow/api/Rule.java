package io.hmflow.api;

import java.util.Locale;

/** The kinds of {@link Finding}. */
public enum Rule {
  /** A top-level binding, instance method or default method that no root can reach. */
  DEAD_CODE(true, "No root can reach this binding or method."),
  /** A function that live code passes around or stores, and that no call can invoke. */
  NEVER_CALLED(true, "This function is passed around or stored, but no call can invoke it."),
  /** A local binding or parameter that is never read, unless its name starts with {@code _}. */
  UNUSED_BINDING(true, "This local binding or parameter is never read."),
  /** A value that can arrive at a match with no case for it. */
  MATCH_FAILURE(true, "A value can arrive at a match that has no case for it."),
  /** A case for a constructor that never arrives. */
  UNREACHABLE_BRANCH(false, "The constructor that this case waits for never arrives."),
  /** A call in a recursive function whose target changes between iterations. */
  POLYMORPHIC_LOOP_CALL(
      false, "The target of this call changes between iterations, so it cannot be inlined.");

  private final boolean isDefault;
  private final String description;

  Rule(boolean isDefault, String description) {
    this.isDefault = isDefault;
    this.description = description;
  }

  /** What a finding of this rule means, in one sentence. */
  public String description() {
    return description;
  }

  /** Whether {@code hmflow check} applies it unasked. */
  public boolean isDefault() {
    return isDefault;
  }

  /** Its name in reports and on the command line, such as {@code dead-code}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
