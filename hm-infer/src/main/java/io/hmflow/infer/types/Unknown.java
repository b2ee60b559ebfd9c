package io.hmflow.infer.types;

import io.hmflow.core.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A unification variable.
 *
 * <p>Its level counts the {@code let}s and quantifiers around the outermost place that can see it.
 * A binding generalises the unknowns that are deeper than the binding itself, and an unknown never
 * holds a rigid variable that is deeper than itself.
 */
public final class Unknown implements OpenType {
  private final String hint;
  private final Kind kind;
  private int level;
  private boolean acceptsQuantifiers;
  private @Nullable OpenType solution;

  /** An unknown for a type without quantifiers; {@code hint} names it if it is ever shown. */
  public Unknown(String hint, Kind kind, int level) {
    this.hint = hint;
    this.kind = kind;
    this.level = level;
  }

  /**
   * An unknown that receives the type inferred for a term, which may have quantifiers inside. It
   * loses that right once it is part of a type that instantiates a type variable.
   */
  public static Unknown hole(int level) {
    Unknown hole = new Unknown("a", Kind.TYPE, level);
    hole.acceptsQuantifiers = true;
    return hole;
  }

  @Override
  public OpenType resolve() {
    if (solution == null) {
      return this;
    }
    solution = solution.resolve();
    return solution;
  }

  public Kind kind() {
    return kind;
  }

  public int level() {
    return level;
  }

  /** Keeps bindings deeper than {@code outerLevel} from generalising this unknown. */
  public void lowerTo(int outerLevel) {
    level = Math.min(level, outerLevel);
  }

  public void forbidQuantifiers() {
    acceptsQuantifiers = false;
  }

  /** Turns this unknown into a variable that a scheme can quantify over. */
  public Rigid generalize() {
    Rigid variable = new Rigid(hint, kind, level);
    solution = variable;
    return variable;
  }

  String hint() {
    return hint;
  }

  boolean acceptsQuantifiers() {
    return acceptsQuantifiers;
  }

  void solve(OpenType type) {
    solution = type;
  }
}
