package io.hmflow.infer.deriving;

import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.syntax.tree.Deriving;
import java.util.Optional;
import java.util.Set;

/** Chooses how an instance is derived, as GHC does. */
final class Strategies {
  /** Classes whose stock instance for a newtype would behave like that of the wrapped type. */
  private static final Set<Name> ALWAYS_WRAPPED =
      Set.of(WiredIn.EQ, WiredIn.ORD, WiredIn.IX, WiredIn.BOUNDED);

  /** Stock classes that follow the wrapped type under {@code GeneralizedNewtypeDeriving}. */
  private static final Set<Name> WRAPPED_IF_ALLOWED =
      Set.of(WiredIn.ENUM, WiredIn.FUNCTOR, WiredIn.FOLDABLE);

  private final boolean allowsWrapping;
  private final boolean allowsAnyClass;

  Strategies(boolean allowsWrapping, boolean allowsAnyClass) {
    this.allowsWrapping = allowsWrapping;
    this.allowsAnyClass = allowsAnyClass;
  }

  Derivation derive(Deriving.Strategy strategy, Target target) {
    return switch (strategy) {
      case ANYCLASS -> byDefaults(target);
      case NEWTYPE -> new Wrapping(target).derive();
      case STOCK ->
          stock(target).orElseThrow(() -> new Refusal("it is not a stock derivable class"));
      case UNSPECIFIED -> byDefault(target);
    };
  }

  private Derivation byDefault(Target target) {
    Name className = target.head().className();
    boolean isNewtype = target.type().isNewtype();
    boolean mayWrap = isNewtype && allowsWrapping && !allowsAnyClass;
    boolean prefersWrapping =
        (isNewtype && ALWAYS_WRAPPED.contains(className))
            || (mayWrap && WRAPPED_IF_ALLOWED.contains(className));
    return (prefersWrapping ? wrappedIfPossible(target) : Optional.<Derivation>empty())
        .or(() -> stock(target))
        .orElseGet(() -> otherClass(target, mayWrap));
  }

  private static Optional<Derivation> wrappedIfPossible(Target target) {
    try {
      return Optional.of(new Wrapping(target).derive());
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  private Derivation otherClass(Target target, boolean mayWrap) {
    if (mayWrap) {
      return new Wrapping(target).derive();
    }
    if (allowsAnyClass) {
      return byDefaults(target);
    }
    String extension = target.type().isNewtype() ? "GeneralizedNewtypeDeriving" : "DeriveAnyClass";
    throw new Refusal("it is not a stock derivable class, and " + extension + " is off");
  }

  /** An instance without methods. The library cannot write the default of {@code rnf}. */
  private static Derivation byDefaults(Target target) {
    if (target.head().className().equals(WiredIn.NF_DATA_1)) {
      throw new Refusal("hmflow does not support the generic default of `liftRnf`");
    }
    return target.head().className().equals(WiredIn.NF_DATA)
        ? new Structures(target).normalForm()
        : Derivation.EMPTY;
  }

  private static Optional<Derivation> stock(Target target) {
    Name className = target.head().className();
    if (!WiredIn.isLibraryClass(className)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (className.text()) {
          case "Eq" -> new Comparisons(target).equality();
          case "Ord" -> new Comparisons(target).order();
          case "Enum" -> new Enumerations(target).enumeration();
          case "Bounded" -> new Enumerations(target).bounded();
          case "Ix" -> new Enumerations(target).index();
          case "Show" -> new Notations(target).show();
          case "Read" -> new Notations(target).read();
          case "Functor" -> new Containers(target).functor();
          case "Foldable" -> new Containers(target).foldable();
          case "Traversable" -> new Containers(target).traversable();
          case "Generic", "Generic1" -> Derivation.EMPTY;
          case "Data" -> new Structures(target).data();
          default -> null;
        });
  }
}
