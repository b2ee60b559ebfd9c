package io.hmflow.infer.term;

import io.hmflow.core.Kind;
import java.util.Optional;

/** A type variable where it is bound. It equals only itself. */
public final class TypeParameter {
  private final String name;
  private final Optional<Kind> declaredKind;

  public TypeParameter(String name, Optional<Kind> declaredKind) {
    this.name = name;
    this.declaredKind = declaredKind;
  }

  public String name() {
    return name;
  }

  public Optional<Kind> declaredKind() {
    return declaredKind;
  }
}
