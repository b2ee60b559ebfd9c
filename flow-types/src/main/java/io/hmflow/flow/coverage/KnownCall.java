package io.hmflow.flow.coverage;

import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An application of a top-level function, or of a method at one of the Prelude's own instances.
 * {@code f a $ b} counts as {@code f a b}.
 *
 * @param instanceType for a method, the type constructor of its instance
 */
record KnownCall(Name function, Optional<Name> instanceType, List<Expr> arguments) {
  static final Name NOT = new Name("Prelude.Basic", "not");
  private static final Name APPLY = new Name("Prelude.Basic", "$");

  static @Nullable KnownCall of(Expr expression, DeclarationTable declarations) {
    Expr plain = KnownTests.unmarked(expression);
    if (plain instanceof Expr.Global global) {
      return new KnownCall(global.name(), Optional.empty(), List.of());
    }
    if (plain instanceof Expr.Apply call) {
      KnownCall head = of(call.function(), declarations);
      return head == null ? null : head.appliedTo(call.arguments(), declarations);
    }
    if (plain instanceof Expr.Method method
        && method.dictionary() instanceof Evidence.FromInstance known
        && known.instance().module().startsWith("Prelude.")
        && declarations.instance(known.instance()).head().arguments().get(0)
            instanceof Type.Constructed type) {
      Name name = declarations.typeClass(method.className()).methods().get(method.index()).name();
      return new KnownCall(name, Optional.of(type.name()), List.of());
    }
    return null;
  }

  private @Nullable KnownCall appliedTo(List<Expr> more, DeclarationTable declarations) {
    List<Expr> all = new ArrayList<>(arguments);
    all.addAll(more);
    if (function.equals(APPLY) && all.size() > 1) {
      KnownCall inner = of(all.get(0), declarations);
      return inner == null ? null : inner.appliedTo(all.subList(1, all.size()), declarations);
    }
    return new KnownCall(function, instanceType, all);
  }

  boolean is(Name name, int arity) {
    return arguments.size() == arity && function.equals(name);
  }

  boolean isAt(Name type) {
    return instanceType.isPresent() && instanceType.get().equals(type);
  }
}
