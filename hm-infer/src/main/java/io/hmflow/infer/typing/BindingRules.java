package io.hmflow.infer.typing;

import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.SizeBudget;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The rules for bindings: one with a signature is checked against it, and the rest are inferred.
 */
public final class BindingRules {
  private final Typing typing;
  private final Context context;

  BindingRules(Typing typing) {
    this.typing = typing;
    this.context = typing.context();
  }

  /** Checks the bindings of a module. Constraints that need the whole module stay wanted. */
  public List<CheckedBinding> topLevel(Bindings bindings) {
    enterSignatures(bindings);
    List<CheckedBinding> checked = new ArrayList<>();
    for (List<Binding> group : bindings.groups()) {
      context.startDeclaration(group.get(0).span().to(Lists.last(group).span()));
      checked.addAll(group(group));
    }
    return checked;
  }

  List<CheckedBinding> local(Bindings bindings) {
    enterSignatures(bindings);
    List<CheckedBinding> checked = new ArrayList<>();
    bindings.groups().forEach(group -> checked.addAll(group(group)));
    return checked;
  }

  /**
   * What importers may know of a top-level binding once inference is over, unless its type is too
   * large.
   */
  public Optional<ValueInfo.Binding> infoOf(Name name) {
    Reference reference = typing.values().entered(new Binder.Global(name));
    try {
      return Optional.of(
          new ValueInfo.Binding(new Freezer().freezeScheme(reference.scheme()), reference.arity()));
    } catch (SizeBudget.Exceeded reportedWithItsDefinition) {
      return Optional.empty();
    }
  }

  /** Checks a method or selector, whose scheme comes from a declaration, by a rule for its body. */
  public Optional<CheckedBinding> topLevel(
      Name name,
      Span span,
      Optional<SourceMap.BindingKind> reportedAs,
      OpenType.Forall scheme,
      Function<Context.Skolemized, Deferred<Expr>> rule) {
    context.startDeclaration(span);
    return typing.withinSizeLimit(
        span,
        () ->
            new CheckedBinding(
                new Binder.Global(name), span, reportedAs, true, against(scheme, rule)));
  }

  private void enterSignatures(Bindings bindings) {
    for (List<Binding> group : bindings.groups()) {
      for (Binding binding : group) {
        binding.variables().forEach(variable -> enterSignature(variable, binding.arity()));
      }
    }
  }

  private void enterSignature(Binding.Declared variable, int arity) {
    if (variable.signature().isPresent()) {
      TypeTerm written = variable.signature().get();
      OpenType type =
          typing
              .withinSizeLimit(written.span(), () -> typing.types().signature(written))
              .orElse(OpenType.Broken.TYPE);
      Binder binder = variable.binder();
      typing
          .values()
          .enter(
              binder,
              Reference.toBinding(binder, OpenTypes.asScheme(type), arity, Reference.CLOSED));
    }
  }

  /** A binding without a signature that has an error gets the broken type, to spare its users. */
  private List<CheckedBinding> group(List<Binding> group) {
    int failures = typing.reporter().failures();
    Optional<List<CheckedBinding>> checked =
        typing.withinSizeLimit(
            group.get(0).span(),
            () ->
                group.get(0) instanceof Binding.Value value
                        && value.variable().signature().isPresent()
                    ? List.of(withSignature(value))
                    : new InferredGroup(typing, group).infer());
    if (typing.reporter().failures() > failures) {
      for (Binding binding : group) {
        Lists.filter(binding.variables(), variable -> variable.signature().isEmpty())
            .forEach(variable -> typing.values().enter(variable.binder(), Reference.BROKEN));
      }
    }
    return checked.orElse(List.of());
  }

  private CheckedBinding withSignature(Binding.Value value) {
    Binding.Declared variable = value.variable();
    Deferred<Definition> definition =
        against(
            typing.values().entered(variable.binder()).scheme(),
            inside -> {
              typing
                  .types()
                  .assign(variable.signature().orElseThrow().quantified(), inside.variables());
              return typing.terms().check(value.body(), inside.body());
            });
    return written(variable.binder(), variable.span(), value.arity() > 0, definition);
  }

  private Deferred<Definition> against(
      OpenType.Forall scheme, Function<Context.Skolemized, Deferred<Expr>> rule) {
    int mark = context.mark();
    Context.Scope outer = context.scope();
    Context.Skolemized inside = context.skolemize(scheme);
    Deferred<Expr> body = rule.apply(inside);
    context.restore(outer);
    typing.solver().simplifySince(mark);
    return definition(inside, body);
  }

  /** The definition that takes these skolems and dictionaries. */
  static Deferred<Definition> definition(Context.Skolemized inside, Deferred<Expr> body) {
    return out ->
        new Definition(
            out.bindTypes(inside.variables()),
            out.bindDictionaries(inside.dictionaries()),
            out.type(inside.body()),
            body.write(out));
  }

  static CheckedBinding written(
      Binder binder, Span span, boolean isFunction, Deferred<Definition> definition) {
    SourceMap.BindingKind kind =
        binder instanceof Binder.Global ? SourceMap.BindingKind.TOP : SourceMap.BindingKind.LOCAL;
    // Like a constructor, a pattern synonym is not listed among the bindings.
    boolean isSynonym =
        !binder.text().startsWith("(") && new Identifier(span, "", binder.text()).isConstructor();
    return new CheckedBinding(
        binder, span, isSynonym ? Optional.empty() : Optional.of(kind), isFunction, definition);
  }
}
