package io.hmflow.infer.types;

import io.hmflow.core.Kind;

/** A type variable that equals only itself: one bound by a quantifier, or a skolem. */
public final class Rigid implements OpenType {
  private final String name;
  private final Kind kind;
  private final int level;

  /** A skolem, which no unknown of a lesser level may hold. */
  public Rigid(String name, Kind kind, int level) {
    this.name = name;
    this.kind = kind;
    this.level = level;
  }

  /** A variable for a quantifier to bind. */
  public Rigid(String name, Kind kind) {
    this(name, kind, 0);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public int level() {
    return level;
  }
}
