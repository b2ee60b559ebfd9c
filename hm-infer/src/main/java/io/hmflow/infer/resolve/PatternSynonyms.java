package io.hmflow.infer.resolve;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Note [Pattern synonyms]. {@code pattern P a b <- p} is two ordinary functions. The builder {@code
 * P} is what the name means in an expression. The matcher is
 *
 * <pre>{@code
 * P.match p = [(a, b)]
 * P.match _ = []
 * }</pre>
 *
 * <p>and the pattern {@code P x y} is the view {@code P.match -> [(x, y)]}. So no later phase knows
 * of synonyms, and a module exports one as it does functions.
 */
final class PatternSynonyms {
  private final Resolver resolver;

  PatternSynonyms(Resolver resolver) {
    this.resolver = resolver;
  }

  /** {@code P x y}. */
  static TermPattern use(Span span, Term matcher, List<TermPattern> arguments) {
    Terms terms = new Terms(span);
    TermPattern parts =
        arguments.size() == 1
            ? arguments.get(0)
            : terms.pattern(Builtins.tuple(arguments.size()), arguments);
    return new TermPattern.View(
        span, matcher, terms.pattern(Builtins.CONS, List.of(parts, terms.wildcard())));
  }

  /** The name under which the block of declarations holds the matcher. */
  static Identifier matcherName(Identifier pattern) {
    return new Identifier(
        pattern.span(), "", ExportedValue.matcherOf(new Name("", pattern.text())).text());
  }

  /** The declarations, with the signature of each synonym replaced by those of its functions. */
  List<Declaration> withPlainSignatures(List<Declaration> declarations) {
    Map<String, Declaration.PatternSynonym> synonyms = new HashMap<>();
    for (Declaration.PatternSynonym synonym :
        Lists.only(Declaration.PatternSynonym.class, declarations)) {
      synonyms.putIfAbsent(synonym.name().text(), synonym);
    }
    List<Declaration> plain = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (!(declaration instanceof Declaration.PatternSignature signature)) {
        plain.add(declaration);
        continue;
      }
      for (Identifier name : signature.names()) {
        Declaration.PatternSynonym synonym = synonyms.get(name.text());
        if (synonym == null || synonym.builder().isPresent()) {
          plain.add(new Declaration.Signature(signature.span(), List.of(name), signature.type()));
        }
        if (synonym != null) {
          TypeSyntax type = matcherType(signature.type(), synonym.parameters().size());
          plain.add(new Declaration.Signature(signature.span(), List.of(matcherName(name)), type));
        }
      }
    }
    return plain;
  }

  /** From {@code C a => a -> b -> T} makes {@code C a => T -> [(a, b)]}. */
  private TypeSyntax matcherType(TypeSyntax type, int arity) {
    Span span = type.span();
    if (type instanceof TypeSyntax.Forall forall) {
      return new TypeSyntax.Forall(span, forall.binders(), matcherType(forall.body(), arity));
    }
    if (type instanceof TypeSyntax.Qualified qualified) {
      if (qualified.body() instanceof TypeSyntax.Qualified
          || qualified.body() instanceof TypeSyntax.Forall) {
        resolver
            .reporter()
            .unsupported(
                qualified.body().span(), "pattern synonyms that provide types or constraints");
      }
      return new TypeSyntax.Qualified(
          span, qualified.context(), matcherType(qualified.body(), arity));
    }
    List<TypeSyntax> parameters = new ArrayList<>();
    TypeSyntax matched = type;
    while (parameters.size() < arity && matched instanceof TypeSyntax.Arrow arrow) {
      parameters.add(arrow.parameter());
      matched = arrow.result();
    }
    TypeSyntax parts =
        switch (parameters.size()) {
          case 0 -> new TypeSyntax.Constructor(span, new Identifier(span, "", "()"));
          case 1 -> parameters.get(0);
          default -> new TypeSyntax.Tuple(span, List.copyOf(parameters));
        };
    return new TypeSyntax.Arrow(span, matched, new TypeSyntax.ListOf(span, parts));
  }

  Term matcher(Declaration.PatternSynonym synonym, LocalScope scope) {
    Terms terms = new Terms(synonym.span());
    PatternResolver patterns = new PatternResolver(resolver, scope);
    TermPattern meaning = patterns.resolve(synonym.meaning());
    List<Term> parts = Lists.map(synonym.parameters(), name -> part(name, patterns));
    Term none = terms.construct(Builtins.NIL);
    Term found =
        terms.construct(Builtins.CONS, parts.size() == 1 ? parts.get(0) : terms.tuple(parts), none);
    return terms.function(
        "",
        List.of(
            terms.clause(List.of(meaning), found), terms.clause(List.of(terms.wildcard()), none)));
  }

  private Term part(Identifier parameter, PatternResolver patterns) {
    Optional<Binder.Local> bound = patterns.boundAs(parameter.text());
    if (bound.isPresent()) {
      return new Term.Variable(parameter.span(), bound.get());
    }
    resolver
        .reporter()
        .report(
            parameter.span(),
            "unbound-name",
            "the pattern does not bind " + Reporter.quote(parameter));
    return new Term.Broken(parameter.span());
  }
}
