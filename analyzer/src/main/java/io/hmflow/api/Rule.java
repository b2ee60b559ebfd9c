package io.hmflow.api;

import java.util.Locale;

/** The kinds of {@link Finding}. */
public enum Rule {
  /** A top-level binding, instance method or default method that no root can reach. */
  DEAD_CODE(true),
  /** A function that live code passes around or stores, and that no call can invoke. */
  NEVER_CALLED(true),
  /** A local binding or parameter that is never read, unless its name starts with {@code _}. */
  UNUSED_BINDING(true),
  /** A value that can arrive at a match with no case for it. */
  MATCH_FAILURE(true),
  /** A case for a constructor that never arrives. */
  UNREACHABLE_BRANCH(false),
  /** A call in a recursive function whose target changes between iterations. */
  POLYMORPHIC_LOOP_CALL(false);

  private final boolean isDefault;

  Rule(boolean isDefault) {
    this.isDefault = isDefault;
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
