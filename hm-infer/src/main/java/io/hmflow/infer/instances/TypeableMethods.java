package io.hmflow.infer.instances;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Literal;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.constraints.TypeableInstances;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * Writes the methods of a generated {@code Typeable} instance. They go straight to Core, since for
 * a type constructor that still takes arguments they are not well kinded.
 */
final class TypeableMethods {
  private final Environment environment;
  private final Instance instance;
  private final Span span;

  TypeableMethods(Environment environment, TypeableInstances.Made made) {
    this.environment = environment;
    this.instance = made.instance();
    this.span = made.span();
  }

  List<CheckedBinding> bindings() {
    TypeClass typeable = environment.typeClass(WiredIn.TYPEABLE);
    Substitution atHead = Substitution.of(typeable.parameters(), instance.head().arguments());
    return Lists.zip(
        instance.methods(),
        typeable.methods(),
        (name, method) -> {
          Type.Constructed type = (Type.Constructed) atHead.apply(method.signature().body());
          Deferred<Definition> definition =
              out ->
                  new Definition(
                      instance.typeParameters(),
                      instance.dictionaries(),
                      type,
                      method.name().equals(WiredIn.TYPE_REP_OF)
                          ? typeRep(out, type, typeable.methods().indexOf(method))
                          : new Expr.Global(WiredIn.COERCE, type.arguments(), List.of()));
          return new CheckedBinding(
              new Binder.Global(name), span, Optional.empty(), true, definition);
        });
  }

  /** {@code \_ -> makeTypeRep "M.T" [typeRepOf (Proxy :: Proxy a), ...]}. */
  private Expr typeRep(CoreWriter out, Type.Constructed type, int methodIndex) {
    DataConstructor proxy = environment.constructor(WiredIn.PROXY).orElseThrow();
    List<Expr> arguments =
        Lists.map(
            instance.dictionaries(),
            dictionary ->
                new Expr.Apply(
                    new Expr.Method(
                        WiredIn.TYPEABLE, methodIndex, dictionary, List.of(), List.of()),
                    List.of(
                        new Expr.Construct(
                            proxy,
                            dictionary.constraint().arguments(),
                            List.of(),
                            out.constructorLabel(WiredIn.PROXY, span))),
                    SourceMap.NONE));
    String name = ((Type.Constructed) instance.head().arguments().get(0)).name().toString();
    Expr body =
        new Expr.Apply(
            new Expr.Global(WiredIn.MAKE_TYPE_REP, List.of(), List.of()),
            List.of(
                out.constant(new Literal.OfString(name), span),
                out.list(type.arguments().get(1), arguments, span)),
            SourceMap.NONE);
    return new Expr.Lambda(
        List.of(new Expr.Parameter(out.temporary("proxy"), type.arguments().get(0))),
        body,
        out.label(SourceMap.LabelKind.FUNCTION, "", span));
  }
}
