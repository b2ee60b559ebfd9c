package io.hmflow.infer.resolve;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Lists;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Spelling;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * One list of declarations, local or top-level: pairs its bindings with their signatures, resolves
 * them, and sorts them by the uses that resolution met.
 */
final class BindingBlock {
  /** A binding before resolution, and the variables that it is the first to define. */
  private record Source(Declaration declaration, List<Identifier> variables) {}

  private final Resolver resolver;
  private final Map<String, Binder> binders = new HashMap<>();
  private final Map<String, Declaration.Signature> signatures = new HashMap<>();
  private final List<Identifier> signed = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final Dependencies dependencies = new Dependencies();
  private final List<Term> forced = new ArrayList<>();

  BindingBlock(Resolver resolver, List<Declaration> declarations) {
    this.resolver = resolver;
    Duplicates duplicates = new Duplicates(resolver.reporter(), "given a signature");
    for (Declaration.Signature signature : Lists.only(Declaration.Signature.class, declarations)) {
      for (Identifier name : Lists.filter(signature.names(), duplicates::isFirst)) {
        signatures.put(name.text(), signature);
        signed.add(name);
      }
    }
  }

  /** The variables that a declaration defines. */
  List<Identifier> variablesOf(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionBinding function) {
      return List.of(function.name());
    }
    if (declaration instanceof Declaration.ForeignImport foreign) {
      return List.of(foreign.name());
    }
    return declaration instanceof Declaration.PatternBinding binding
        ? PatternVariables.of(binding.pattern(), resolver)
        : List.of();
  }

  /**
   * Adds a binding, or a signature that stands for one, with the binders of its variables.
   *
   * @return for each variable, what records a use of it
   */
  List<Runnable> add(
      Declaration declaration, List<Identifier> variables, List<? extends Binder> defined) {
    int index = sources.size();
    sources.add(new Source(declaration, variables));
    defined.forEach(binder -> binders.put(binder.text(), binder));
    boolean isForeign = declaration instanceof Declaration.ForeignImport;
    return Lists.map(
        variables,
        name -> dependencies.use(index, isForeign || signatures.containsKey(name.text())));
  }

  /** The signatures of variables that no binding so far defines, each with one name. */
  List<Declaration.Signature> loneSignatures() {
    return Lists.map(
        Lists.filter(signed, name -> !binders.containsKey(name.text())),
        name -> {
          Declaration.Signature signature = Objects.requireNonNull(signatures.get(name.text()));
          return new Declaration.Signature(
              name.span().to(signature.span()), List.of(name), signature.type());
        });
  }

  void reportLone(Identifier name) {
    resolver
        .reporter()
        .report(
            name.span(),
            "missing-binding",
            "the signature of " + quote(name) + " has no binding beside it",
            Spelling.hint(name.text(), binders.keySet()));
  }

  /**
   * Each set of mutually recursive bindings, after those that it uses.
   *
   * @param wholeValue names the value that the variables of a pattern binding share
   * @param bodiless gives the value of a foreign import or of a lone signature
   */
  List<Bindings> resolve(
      LocalScope scope, Function<String, Binder> wholeValue, Function<Declaration, Term> bodiless) {
    return dependencies.sort(
        Lists.generate(
            sources.size(),
            index ->
                dependencies.within(
                    index, () -> binding(sources.get(index), scope, wholeValue, bodiless))));
  }

  /** What must be evaluated before the scope of the bindings, if they are local. */
  List<Term> forced() {
    return forced;
  }

  private Binding binding(
      Source source,
      LocalScope scope,
      Function<String, Binder> wholeValue,
      Function<Declaration, Term> bodiless) {
    Declaration declaration = source.declaration();
    if (declaration instanceof Declaration.PatternBinding binding) {
      return destructure(binding, source.variables(), scope, wholeValue);
    }
    Identifier name = source.variables().get(0);
    Optional<TypeResolver.Signature> signature =
        declaration instanceof Declaration.ForeignImport foreign
            ? Optional.of(resolver.types().signature(foreign.type(), scope))
            : signatureOf(name, scope);
    LocalScope inside = signature.map(TypeResolver.Signature::bodyScope).orElse(scope);
    Term body;
    if (declaration instanceof Declaration.FunctionBinding function) {
      body = resolver.equations().function(function, inside);
    } else if (declaration instanceof Declaration.PatternSynonym synonym) {
      body = new PatternSynonyms(resolver).matcher(synonym, inside);
    } else {
      body = bodiless.apply(declaration);
    }
    Binding.Value value = new Binding.Value(declared(name, declaration.span(), signature), body);
    if (resolver.has(Extension.STRICT) && !value.hasParameters()) {
      force(value.variable());
    }
    return value;
  }

  private Binding destructure(
      Declaration.PatternBinding syntax,
      List<Identifier> names,
      LocalScope scope,
      Function<String, Binder> wholeValue) {
    Span span = syntax.span();
    PatternResolver patterns = new PatternResolver(resolver, scope);
    TermPattern pattern = patterns.parameter(syntax.pattern());
    Term body = resolver.equations().rightHandSide(syntax.rightHandSide(), scope).asTerm(span);
    if (pattern instanceof TermPattern.Strict strict
        && strict.inner() instanceof TermPattern.Bind only
        && only.inner() instanceof TermPattern.Wildcard
        && names.size() == 1) {
      Binding.Value value =
          new Binding.Value(declared(names.get(0), span, signatureOf(names.get(0), scope)), body);
      force(value.variable());
      return value;
    }
    Binder whole =
        wholeValue.apply("(" + String.join(", ", Lists.map(names, Identifier::text)) + ")");
    if (pattern instanceof TermPattern.Strict) {
      Terms terms = new Terms(span);
      forced.add(terms.match(terms.variable(whole), pattern, terms.tuple(List.of())));
    }
    return new Binding.Destructure(
        span,
        whole,
        pattern,
        body,
        Lists.map(names, name -> declared(name, name.span(), signatureOf(name, scope))),
        Lists.map(names, name -> patterns.boundAs(name.text()).orElseThrow()));
  }

  /** A variable that takes dictionaries is a function of them, with nothing to evaluate. */
  private void force(Binding.Declared variable) {
    if (!(variable.signature().orElse(null) instanceof TypeTerm.Forall forall)
        || forall.context().isEmpty()) {
      forced.add(new Term.Variable(variable.span(), variable.binder()));
    }
  }

  private Optional<TypeResolver.Signature> signatureOf(Identifier name, LocalScope scope) {
    return Optional.ofNullable(signatures.get(name.text()))
        .map(signature -> resolver.types().signature(signature.type(), scope));
  }

  private Binding.Declared declared(
      Identifier name, Span span, Optional<TypeResolver.Signature> signature) {
    return new Binding.Declared(
        Objects.requireNonNull(binders.get(name.text())),
        span,
        signature.map(TypeResolver.Signature::type));
  }
}
