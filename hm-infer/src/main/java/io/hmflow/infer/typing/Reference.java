package io.hmflow.infer.typing;

import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * What a variable or constructor stands for.
 *
 * @param arity how many arguments it takes before the target of a call is no longer itself, or
 *     {@link #METHOD}
 * @param openLevel the level at which it is bound, or {@link #CLOSED} if it depends on no parameter
 */
record Reference(OpenType.Forall scheme, int arity, int openLevel, Use use) {
  static final int METHOD = -1;
  static final int CLOSED = Integer.MAX_VALUE;

  /** Stands for a value whose error has been reported. */
  static final Reference BROKEN =
      new Reference(
          OpenTypes.asScheme(OpenType.Broken.TYPE),
          0,
          CLOSED,
          (out, span, types, evidence) -> {
            throw new IllegalStateException("a broken value reached Core at " + span);
          });

  /** Writes one occurrence, with arguments for the scheme's variables and context. */
  @FunctionalInterface
  interface Use {
    Expr write(CoreWriter out, Span span, List<Type> typeArguments, List<Evidence> evidence);
  }

  /** A top-level or {@code let} binding. */
  static Reference toBinding(Binder binder, OpenType.Forall scheme, int arity, int openLevel) {
    return new Reference(
        scheme, arity, openLevel, (out, span, types, evidence) -> out.use(binder, types, evidence));
  }

  /** A variable that a pattern binds. Its type may be quantified. */
  static Reference toParameter(Binder.Local local, OpenType type, int level) {
    return new Reference(
        OpenTypes.asScheme(type),
        0,
        level,
        (out, span, types, evidence) ->
            instantiated(new Expr.Local(out.variable(local)), types, evidence));
  }

  static Expr instantiated(Expr value, List<Type> typeArguments, List<Evidence> evidence) {
    return typeArguments.isEmpty() && evidence.isEmpty()
        ? value
        : new Expr.Instantiate(value, typeArguments, evidence);
  }

  SourceMap.CallKind callKind(int arguments) {
    if (arity == METHOD) {
      return SourceMap.CallKind.METHOD;
    }
    return arguments <= arity ? SourceMap.CallKind.DIRECT : SourceMap.CallKind.INDIRECT;
  }
}
