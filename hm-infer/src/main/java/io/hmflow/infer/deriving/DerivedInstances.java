package io.hmflow.infer.deriving;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.declarations.TypeDeclaration;
import io.hmflow.infer.instances.InstanceHeads;
import io.hmflow.infer.instances.InstanceSource;
import io.hmflow.infer.instances.MethodBody;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.resolve.FreeTypeVariables;
import io.hmflow.infer.resolve.LocalScope;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Deriving;
import io.hmflow.syntax.tree.ModuleSyntax;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Declares the instances that deriving clauses and standalone declarations ask for. */
public final class DerivedInstances {
  private final Typing typing;
  private final Resolver resolver;
  private final InstanceHeads heads;
  private final Strategies strategies;
  private final ContextInference contexts;
  private final List<InstanceSource> sources = new ArrayList<>();

  private DerivedInstances(Typing typing, Resolver resolver, InstanceHeads heads) {
    this.typing = typing;
    this.resolver = resolver;
    this.heads = heads;
    this.strategies =
        new Strategies(
            typing.has(Extension.GENERALIZED_NEWTYPE_DERIVING),
            typing.has(Extension.DERIVE_ANY_CLASS));
    this.contexts = new ContextInference(typing, heads);
  }

  /** Declares them with their contexts; the module's written instances must be declared already. */
  public static List<InstanceSource> declare(
      ModuleSyntax module,
      List<TypeDeclaration> types,
      List<Declaration.InstanceDeclaration> requests,
      Typing typing,
      Resolver resolver,
      InstanceHeads heads) {
    DerivedInstances derived = new DerivedInstances(typing, resolver, heads);
    for (TypeDeclaration.Data data : Lists.only(TypeDeclaration.Data.class, types)) {
      for (Deriving clause : data.syntax().deriving()) {
        derived
            .headOf(data.head(), clause.derivedClass())
            .ifPresent(head -> derived.derive(head, clause.strategy(), true));
      }
    }
    for (Declaration.StandaloneDeriving each :
        Lists.only(Declaration.StandaloneDeriving.class, module.declarations())) {
      heads.check(each.head()).ifPresent(head -> derived.derive(head, each.strategy(), false));
    }
    for (Declaration.InstanceDeclaration each : requests) {
      heads
          .check(each.head())
          .ifPresent(head -> derived.derive(head, Deriving.Strategy.ANYCLASS, false));
    }
    derived.contexts.infer();
    return derived.sources;
  }

  /** Whether an instance is {@code instance NFData T} alone, which asks for a derived method. */
  public static boolean isRequest(Declaration.InstanceDeclaration written, Resolver resolver) {
    List<Name> classes = resolver.topLevel().typesCalled(written.head().className());
    return written.body().isEmpty()
        && (classes.contains(WiredIn.NF_DATA) || classes.contains(WiredIn.NF_DATA_1));
  }

  /**
   * {@code C t (T a)}, where the class's kind says how many of the type's parameters to leave off.
   */
  private Optional<InstanceHeads.Head> headOf(TypeDeclaration.Head data, TypeSyntax derivedClass) {
    Span span = derivedClass.span();
    LocalScope own = LocalScope.EMPTY.withTypes(data.parameters());
    List<TypeParameter> extra = FreeTypeVariables.of(List.of(derivedClass), own);
    TypeTerm partial = resolver.types().resolve(derivedClass, own.withTypes(extra));
    List<TypeParameter> kept =
        data.parameters()
            .subList(0, Math.max(0, data.parameters().size() - unappliedCount(partial)));
    if (FreeTypeVariables.of(List.of(derivedClass), LocalScope.EMPTY.withTypes(kept)).size()
        > extra.size()) {
      typing
          .reporter()
          .report(
              span,
              "cannot-derive",
              "cannot derive this instance: the class mentions a parameter that it leaves off the type");
      return Optional.empty();
    }
    TypeTerm type =
        TypeTerm.apply(
            span,
            new TypeTerm.Constructor(span, data.name()),
            Lists.map(kept, each -> new TypeTerm.Variable(span, each)));
    return heads.check(
        Lists.concat(kept, extra),
        List.of(),
        TypeTerm.apply(span, partial, List.of(type)),
        Overlap.NONE);
  }

  private int unappliedCount(TypeTerm partial) {
    TypeTerm first =
        partial instanceof TypeTerm.Application application ? application.head() : partial;
    Kind last = Kind.TYPE;
    if (first instanceof TypeTerm.Constructor named) {
      for (Kind kind = typing.environment().kindOf(named.name());
          kind instanceof Kind.Arrow arrow;
          kind = arrow.result()) {
        last = arrow.parameter();
      }
    }
    int count = 0;
    for (; last instanceof Kind.Arrow arrow; last = arrow.result()) {
      count++;
    }
    return count;
  }

  /** An instance that is refused is declared all the same, to spare its users. */
  private void derive(InstanceHeads.Head head, Deriving.Strategy strategy, boolean infersContext) {
    if (head.constraint().className().equals(WiredIn.TYPEABLE) || !heads.declare(head)) {
      return;
    }
    try {
      Target.of(head.constraint(), head.span(), typing.environment())
          .ifPresent(target -> add(head, strategies.derive(strategy, target), infersContext));
    } catch (Refusal refusal) {
      String instance = new TypeErrors(typing.reporter()).show(head.constraint().asType());
      typing
          .reporter()
          .report(
              head.span(),
              "cannot-derive",
              "cannot derive " + instance + ": " + refusal.getMessage());
    }
  }

  private void add(InstanceHeads.Head head, Derivation derivation, boolean infersContext) {
    if (infersContext) {
      contexts.add(head, derivation.needs());
    }
    Map<String, MethodBody> methods = new HashMap<>();
    derivation.methods().forEach((name, term) -> methods.put(name, MethodBody.generated(term)));
    sources.add(new InstanceSource(head.name(), head.span(), List.of(), false, () -> methods));
  }
}
