package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Term;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Defines and resolves the variables of a module, once its types and classes are declared. */
public final class TopLevelBlock {
  private final Resolver resolver;
  private final BindingBlock block;
  private final boolean allowsStubs;
  private final Set<String> wholeValues = new HashSet<>();

  /** Puts the module's variables in its top-level scope. */
  public TopLevelBlock(Resolver resolver, List<Declaration> declarations, boolean allowsStubs) {
    this.resolver = resolver;
    this.block =
        new BindingBlock(resolver, new PatternSynonyms(resolver).withPlainSignatures(declarations));
    this.allowsStubs = allowsStubs;
    declarations.forEach(declaration -> define(declaration, block.variablesOf(declaration)));
    Lists.only(Declaration.PatternSynonym.class, declarations).forEach(this::defineSynonym);
    for (Declaration.Signature lone : block.loneSignatures()) {
      Identifier name = lone.names().get(0);
      if (!allowsStubs && !resolver.topLevel().isExcused(name.text())) {
        block.reportLone(name);
      }
      if (!resolver.topLevel().defines(name.text()) || allowsStubs) {
        define(lone, lone.names());
      }
    }
  }

  public Bindings resolve() {
    List<List<Binding>> groups = new ArrayList<>();
    block
        .resolve(LocalScope.EMPTY, this::wholeValue, this::bodiless)
        .forEach(layer -> groups.addAll(layer.groups()));
    return new Bindings(groups);
  }

  /** A use of the variable that a {@code foreign export} names, at the type that it gives. */
  public Term.Annotated foreignExport(Declaration.ForeignExport export) {
    Term variable =
        resolver.occurrence(export.name(), export.name().span(), LocalScope.EMPTY).term();
    return new Term.Annotated(
        export.span(),
        variable,
        resolver.types().signature(export.type(), LocalScope.EMPTY).type());
  }

  private void define(Declaration declaration, List<Identifier> variables) {
    List<Identifier> names =
        Lists.filter(
            variables,
            name -> resolver.topLevel().defineValue(name, ValueRole.VARIABLE, Optional.empty()));
    if (!names.isEmpty() || declaration instanceof Declaration.PatternBinding) {
      add(declaration, names);
    }
  }

  /** See Note [Pattern synonyms]. */
  private void defineSynonym(Declaration.PatternSynonym synonym) {
    ValueRole role = synonym.builder().isPresent() ? ValueRole.PATTERN : ValueRole.ONE_WAY_PATTERN;
    if (resolver.topLevel().defineValue(synonym.name(), role, Optional.empty())) {
      add(synonym, List.of(PatternSynonyms.matcherName(synonym.name())));
      synonym.builder().ifPresent(builder -> add(builder, List.of(synonym.name())));
    }
  }

  private void add(Declaration declaration, List<Identifier> names) {
    List<Binder> binders = Lists.map(names, name -> global(name.text()));
    List<Runnable> uses = block.add(declaration, names, binders);
    for (int i = 0; i < names.size(); i++) {
      resolver.onUse(binders.get(i), uses.get(i));
    }
  }

  /** Patterns without variables all start with the same name. */
  private Binder wholeValue(String name) {
    return global(wholeValues.add(name) ? name : nextUnused(name));
  }

  private String nextUnused(String name) {
    String numbered = name + wholeValues.size();
    wholeValues.add(numbered);
    return numbered;
  }

  private Binder global(String name) {
    return new Binder.Global(resolver.environment().own(name));
  }

  /** Only the library's own primitives are known to the analyses; all else is unknown code. */
  private Term bodiless(Declaration declaration) {
    Span span = declaration.span();
    if (!(declaration instanceof Declaration.ForeignImport foreign)) {
      return allowsStubs ? new Term.Foreign(span) : new Term.Broken(span);
    }
    if (!foreign.convention().equals("prim")
        || !resolver.environment().module().equals(WiredIn.PRIMITIVES)) {
      return new Term.Foreign(span);
    }
    int arity = 0;
    for (TypeSyntax type = foreign.type();
        type instanceof TypeSyntax.Arrow arrow;
        type = arrow.result()) {
      arity++;
    }
    return new Term.Operation(span, foreign.entity().orElse(foreign.name().text()), arity);
  }
}
