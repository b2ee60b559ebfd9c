package io.hmflow.infer.typing;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.Unknown;
import java.util.List;

/**
 * The rules for patterns. An existential constructor leaves its types and dictionaries in the
 * context's scope, which the caller restores where the pattern's scope ends.
 */
final class PatternRules {
  private final Typing typing;
  private final Context context;

  PatternRules(Typing typing) {
    this.typing = typing;
    this.context = typing.context();
  }

  /** Checks a pattern against any type, and enters its variables. */
  Deferred<Pattern> check(TermPattern pattern, OpenType type) {
    if (pattern instanceof TermPattern.Wildcard) {
      return out -> new Pattern.Wildcard();
    } else if (pattern instanceof TermPattern.Bind bind) {
      return variable(bind, type);
    } else if (pattern instanceof TermPattern.Strict strict) {
      Deferred<Pattern> inner = check(strict.inner(), type);
      return out -> new Pattern.Strict(inner.write(out));
    } else if (pattern instanceof TermPattern.Lazy lazy) {
      Deferred<Pattern> inner = checkLazy(lazy.inner(), type);
      return out -> new Pattern.Lazy(inner.write(out), lazy.span());
    } else if (pattern instanceof TermPattern.Annotated annotated) {
      return annotated(annotated, type);
    } else if (type.resolve() instanceof OpenType.Forall) {
      return instantiating(pattern, type);
    } else if (pattern instanceof TermPattern.Constructor constructor) {
      return constructor(constructor, type);
    } else if (pattern instanceof TermPattern.Constant constant) {
      context.unify(pattern.span(), type, LiteralRules.typeOf(constant.value()));
      return out -> new Pattern.Constant(constant.value());
    } else if (pattern instanceof TermPattern.Overloaded literal) {
      return typing.literals().pattern(literal, type);
    } else if (pattern instanceof TermPattern.View view) {
      return view(view, type);
    }
    return broken(((TermPattern.Broken) pattern).parts(), type);
  }

  /** Checks a pattern that is matched only on demand, and so cannot open an existential. */
  Deferred<Pattern> checkLazy(TermPattern pattern, OpenType type) {
    Context.Scope outer = context.scope();
    Deferred<Pattern> checked = check(pattern, type);
    if (!context.scope().equals(outer)) {
      context.restore(outer);
      context
          .reporter()
          .report(
              pattern.span(),
              "escaping-type",
              "a lazy pattern or a pattern binding cannot open an existential constructor",
              "use `case` instead");
      enterAsBroken(pattern);
    }
    return checked;
  }

  private void enterAsBroken(TermPattern pattern) {
    check(pattern, OpenType.Broken.TYPE);
  }

  /** The Core pattern for a constructor without fields. */
  Pattern nullary(Name constructor) {
    return new Pattern.Constructor(
        context.environment().constructor(constructor).orElseThrow(),
        List.of(),
        List.of(),
        List.of());
  }

  private Deferred<Pattern> variable(TermPattern.Bind bind, OpenType type) {
    // A variable's type is quantified only if an annotation or a signature says so.
    if (type.resolve() instanceof Unknown unknown) {
      unknown.forbidQuantifiers();
    }
    typing
        .values()
        .enter(bind.variable(), Reference.toParameter(bind.variable(), type, context.level()));
    Deferred<Pattern> inner = check(bind.inner(), type);
    return out -> new Pattern.Bind(out.bind(bind.variable()), inner.write(out));
  }

  private Deferred<Pattern> annotated(TermPattern.Annotated annotated, OpenType type) {
    OpenType written = typing.types().patternSignature(annotated.type(), annotated.introduced());
    if (type.resolve() instanceof OpenType.Forall && !(written instanceof OpenType.Forall)) {
      return instantiating(annotated, type);
    }
    context.unify(annotated.span(), type, written);
    return check(annotated.inner(), written);
  }

  /** A polymorphic value is matched through a view that instantiates it. */
  private Deferred<Pattern> instantiating(TermPattern pattern, OpenType type) {
    Terms terms = new Terms(pattern.span());
    Binder.Local value = new Binder.Local("value");
    return view(
        new TermPattern.View(
            pattern.span(),
            terms.lambda("pattern", List.of(value), terms.variable(value)),
            pattern),
        type);
  }

  private Deferred<Pattern> view(TermPattern.View view, OpenType type) {
    OpenType result = context.fresh();
    Term function = view.function();
    Deferred<Expr> checked = typing.terms().check(function, OpenTypes.function(type, result));
    SourceMap.CallKind kind = typing.applications().callKind(function.unmarked(), 1);
    Deferred<Pattern> inner = check(view.inner(), result);
    return out ->
        new Pattern.View(
            checked.write(out),
            inner.write(out),
            out.call(view.span(), function.span(), ApplicationRules.nameOf(function), kind, true));
  }

  private Deferred<Pattern> constructor(TermPattern.Constructor pattern, OpenType type) {
    DataConstructor constructor = context.environment().constructor(pattern.name()).orElse(null);
    if (constructor == null) {
      typing.values().reportUndeclared(pattern.name(), pattern.span());
    }
    if (constructor == null || type.resolve() instanceof OpenType.Broken) {
      return broken(pattern.fields(), type);
    }
    Thawer thawer = new Thawer();
    List<OpenType> arguments =
        thawer.complete(
            context.environment().dataType(constructor.type()).parameters(), context.level());
    OpenType matched = new OpenType.Constructed(constructor.type(), arguments);
    if (!context.unify(pattern.span(), type, matched)) {
      context.tryUnify(matched, OpenType.Broken.TYPE);
    }
    if (!constructor.existentials().isEmpty()) {
      context.descend();
    }
    List<Rigid> existentials = thawer.bind(constructor.existentials(), context.level());
    List<Dictionary> dictionaries =
        Lists.map(constructor.context(), each -> new Dictionary(thawer.thaw(each)));
    context.assume(dictionaries);
    List<Deferred<Pattern>> fields =
        Lists.zip(
            pattern.fields(),
            constructor.fields(),
            (each, field) -> check(each, thawer.thaw(field.type())));
    return out ->
        new Pattern.Constructor(
            constructor,
            out.bindTypes(existentials),
            out.bindDictionaries(dictionaries),
            out.all(fields));
  }

  private Deferred<Pattern> broken(List<TermPattern> parts, OpenType type) {
    context.tryUnify(type, OpenType.Broken.TYPE);
    parts.forEach(this::enterAsBroken);
    return out -> new Pattern.Wildcard();
  }
}
