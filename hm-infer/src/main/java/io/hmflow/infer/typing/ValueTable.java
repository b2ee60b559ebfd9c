package io.hmflow.infer.typing;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types of variables and constructors. Names are resolved, so nothing is ever shadowed. */
final class ValueTable {
  private final Environment environment;
  private final Reporter reporter;
  private final Map<Binder, Reference> references = new HashMap<>();
  private int outermostOpenUse = Reference.CLOSED;

  ValueTable(Environment environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
  }

  void enter(Binder binder, Reference reference) {
    references.put(binder, reference);
  }

  /** What has been entered for a binder. */
  Reference entered(Binder binder) {
    return references.getOrDefault(binder, Reference.BROKEN);
  }

  /** What the binder stands for at a use. */
  Reference use(Binder binder, Span span) {
    Reference reference = references.get(binder);
    if (reference == null) {
      reference =
          binder instanceof Binder.Global global
              ? declared(global.name(), span)
              : usedTooEarly(span);
      references.put(binder, reference);
    }
    outermostOpenUse = Math.min(outermostOpenUse, reference.openLevel());
    return reference;
  }

  /** Starts to watch which variables are used; the result is for {@link #stopWatching}. */
  int startWatching() {
    int outer = outermostOpenUse;
    outermostOpenUse = Reference.CLOSED;
    return outer;
  }

  /** The least level of a variable that is not closed and was used since the start. */
  int stopWatching(int outer) {
    int watched = outermostOpenUse;
    outermostOpenUse = Math.min(outer, watched);
    return watched;
  }

  /** The variables of a pattern binding get their types from the pattern, views and all. */
  private Reference usedTooEarly(Span span) {
    if (reporter.failures() == 0) {
      reporter.unsupported(
          span, "a view pattern that uses what its own recursive pattern bindings define");
    }
    return Reference.BROKEN;
  }

  private Reference declared(Name name, Span span) {
    Optional<DataConstructor> constructor = environment.constructor(name);
    if (constructor.isPresent()) {
      return constructor(constructor.get());
    }
    ValueInfo info = environment.value(name).orElse(null);
    if (info instanceof ValueInfo.Binding binding) {
      return global(name, binding.type(), binding.arity());
    }
    if (info instanceof ValueInfo.Method method) {
      return method(environment.typeClass(method.className()), method.index());
    }
    if (info instanceof ValueInfo.Selector field) {
      if (field.selector().isPresent()) {
        return global(name, field.selector().get(), 1);
      }
      reporter.report(
          span,
          "escaping-type",
          "the field "
              + quote(name.text())
              + " cannot be used as a function, since its type is existential",
          "match on the constructor instead");
    } else {
      reportUndeclared(name, span);
    }
    return Reference.BROKEN;
  }

  /**
   * Resolution finds only declared names, so this one is wired in, or else its module is broken.
   */
  void reportUndeclared(Name name, Span span) {
    boolean isExplained =
        name.module().equals(environment.module())
            ? reporter.failures() > 0
            : environment.interfaceOf(name.module()).map(ModuleInterface::hasErrors).orElse(false);
    if (isExplained) {
      reporter.failSilently();
    } else if (name.module().equals(environment.module())) {
      usedTooEarly(span);
    } else {
      reporter.report(
          span,
          "missing-library-name",
          "this needs " + quote(name) + " from the library, which is not available");
    }
  }

  private static Reference global(Name name, Type.Forall type, int arity) {
    OpenType.Forall scheme = OpenTypes.asScheme(new Thawer().thaw(type));
    return Reference.toBinding(new Binder.Global(name), scheme, arity, Reference.CLOSED);
  }

  private Reference constructor(DataConstructor constructor) {
    Thawer thawer = new Thawer();
    List<Rigid> parameters = thawer.bind(environment.dataType(constructor.type()).parameters(), 0);
    List<Rigid> existentials = thawer.bind(constructor.existentials(), 0);
    OpenType type = new OpenType.Constructed(constructor.type(), List.copyOf(parameters));
    for (int i = constructor.fields().size() - 1; i >= 0; i--) {
      type = OpenTypes.function(thawer.thaw(constructor.fields().get(i).type()), type);
    }
    return new Reference(
        new OpenType.Forall(
            Lists.concat(parameters, existentials),
            Lists.map(constructor.context(), thawer::thaw),
            type),
        Integer.MAX_VALUE,
        Reference.CLOSED,
        (out, span, types, evidence) ->
            new Expr.Construct(
                constructor, types, evidence, out.constructorLabel(constructor.name(), span)));
  }

  /**
   * A method's scheme starts with its class's variables and dictionary, and goes on with its own.
   */
  private static Reference method(TypeClass typeClass, int index) {
    Thawer thawer = new Thawer();
    List<Rigid> parameters = thawer.bind(typeClass.parameters(), 0);
    OpenConstraint dictionary = new OpenConstraint(typeClass.name(), List.copyOf(parameters));
    OpenType signature = thawer.thaw(typeClass.methods().get(index).signature());
    return new Reference(
        OpenTypes.asScheme(OpenTypes.forall(parameters, List.of(dictionary), signature)),
        Reference.METHOD,
        Reference.CLOSED,
        (out, span, types, evidence) ->
            new Expr.Method(
                typeClass.name(),
                index,
                evidence.get(0),
                List.copyOf(Lists.from(types, parameters.size())),
                List.copyOf(Lists.from(evidence, 1))));
  }
}
