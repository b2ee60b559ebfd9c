package io.hmflow.infer.typing;

import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.support.Lists;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  /** What importers may know of a top-level binding, once inference is over. */
  public ValueInfo.Binding infoOf(Name name) {
    Reference reference = typing.values().entered(new Binder.Global(name));
    return new ValueInfo.Binding(new Freezer().freezeScheme(reference.scheme()), reference.arity());
  }

  /** Makes known the type of a top-level value that has no equations. */
  public void enter(Name name, OpenType type, int arity) {
    Binder binder = new Binder.Global(name);
    typing
        .values()
        .enter(
            binder, Reference.toBinding(binder, OpenTypes.asScheme(type), arity, Reference.CLOSED));
  }

  private void enterSignatures(Bindings bindings) {
    for (List<Binding> group : bindings.groups()) {
      for (Binding binding : group) {
        int arity = binding instanceof Binding.Value value ? value.arity() : 0;
        binding.variables().forEach(variable -> enterSignature(variable, arity));
      }
    }
  }

  private void enterSignature(Binding.Declared variable, int arity) {
    if (variable.signature().isPresent()) {
      TypeTerm written = variable.signature().get();
      OpenType type =
          typing
              .withinSizeLimit(written.span(), () -> typing.types().signature(written))
              .orElse(OpenType.BROKEN);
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
    int mark = context.mark();
    Context.Scope outer = context.scope();
    Context.Skolemized inside =
        context.skolemize(typing.values().entered(variable.binder()).scheme());
    typing.types().assign(variable.signature().orElseThrow().quantified(), inside.variables());
    Deferred<Expr> body = typing.terms().check(value.body(), inside.body());
    context.restore(outer);
    typing.solver().simplifySince(mark);
    return written(variable.binder(), variable.span(), isFunction(value), definition(inside, body));
  }

  /** The definition that takes these skolems and dictionaries. */
  public static Deferred<Definition> definition(Context.Skolemized inside, Deferred<Expr> body) {
    return out ->
        new Definition(
            out.bindTypes(inside.variables()),
            out.bindDictionaries(inside.dictionaries()),
            out.type(inside.body()),
            body.write(out));
  }

  static boolean isFunction(Binding.Value value) {
    return value.body().unmarked() instanceof Term.Lambda;
  }

  static CheckedBinding written(
      Binder binder, Span span, boolean isFunction, Deferred<Definition> definition) {
    SourceMap.BindingKind kind =
        binder instanceof Binder.Global ? SourceMap.BindingKind.TOP : SourceMap.BindingKind.LOCAL;
    return new CheckedBinding(binder, span, Optional.of(kind), isFunction, definition);
  }
}
