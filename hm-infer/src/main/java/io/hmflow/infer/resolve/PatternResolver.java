package io.hmflow.infer.resolve;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.Lists;
import io.hmflow.infer.fixity.OperatorChain;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.PatternSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves the patterns of one clause from left to right, and gathers the scope that they make. */
final class PatternResolver {
  private final Resolver resolver;
  private final Duplicates duplicates;
  private final Map<String, Binder.Local> bound = new HashMap<>();
  private LocalScope scope;
  private boolean hasLostConstructor;

  PatternResolver(Resolver resolver, LocalScope outer) {
    this.resolver = resolver;
    this.duplicates = new Duplicates(resolver.reporter(), "bound");
    this.scope = outer;
  }

  /** The outer scope with all that the patterns so far bind. */
  LocalScope scope() {
    return scope;
  }

  /** Whether the patterns so far use a constructor whose declaration has an error. */
  boolean hasLostConstructor() {
    return hasLostConstructor;
  }

  Optional<Binder.Local> boundAs(String name) {
    return Optional.ofNullable(bound.get(name));
  }

  /** An outermost pattern, which {@code Strict} makes strict unless it is marked lazy. */
  TermPattern parameter(PatternSyntax pattern) {
    TermPattern resolved = resolve(pattern);
    if (!resolver.has(Extension.STRICT)) {
      return resolved;
    }
    return resolved instanceof TermPattern.Lazy lazy
        ? lazy.inner()
        : new TermPattern.Strict(pattern.span(), resolved);
  }

  TermPattern resolve(PatternSyntax pattern) {
    Span span = pattern.span();
    Terms terms = new Terms(span);
    if (pattern instanceof PatternSyntax.Variable variable) {
      return terms.bind(bind(variable.name()));
    } else if (pattern instanceof PatternSyntax.Wildcard) {
      return terms.wildcard();
    } else if (pattern instanceof PatternSyntax.Parenthesized parenthesized) {
      return resolve(parenthesized.inner());
    } else if (pattern instanceof PatternSyntax.Constructor constructor) {
      return constructor(
          span, constructor.name(), Lists.map(constructor.arguments(), this::resolve));
    } else if (pattern instanceof PatternSyntax.OperatorChain chain) {
      return chain(chain);
    } else if (pattern instanceof PatternSyntax.Tuple tuple) {
      return terms.pattern(
          Builtins.tuple(tuple.components().size()), Lists.map(tuple.components(), this::resolve));
    } else if (pattern instanceof PatternSyntax.Literal literal) {
      return new LiteralResolver(resolver).pattern(span, literal.value(), literal.negated());
    } else if (pattern instanceof PatternSyntax.ListOf list) {
      return list(terms, Lists.map(list.elements(), this::resolve));
    } else if (pattern instanceof PatternSyntax.As named) {
      return new TermPattern.Bind(span, bind(named.name()), resolve(named.inner()));
    } else if (pattern instanceof PatternSyntax.RecordOf fields) {
      return resolver.records().pattern(fields, this::resolve);
    } else if (pattern instanceof PatternSyntax.Lazy lazy) {
      return new TermPattern.Lazy(span, resolve(lazy.inner()));
    } else if (pattern instanceof PatternSyntax.Bang bang) {
      return new TermPattern.Strict(span, resolve(bang.inner()));
    } else if (pattern instanceof PatternSyntax.View view) {
      return new TermPattern.View(
          span, resolver.expressions().resolve(view.function(), scope), resolve(view.inner()));
    } else if (pattern instanceof PatternSyntax.Annotated annotated) {
      return annotated(annotated);
    }
    resolver.reporter().unsupported(span, "n+k patterns (NPlusKPatterns)");
    return new TermPattern.Broken(
        span, List.of(terms.bind(bind(((PatternSyntax.NPlusK) pattern).name()))));
  }

  private Binder.Local bind(Identifier name) {
    Binder.Local variable = resolver.localBinder(name);
    if (duplicates.isFirst(name)) {
      bound.put(name.text(), variable);
      scope = scope.withParameter(variable);
    }
    return variable;
  }

  private TermPattern constructor(Span span, Identifier name, List<TermPattern> fields) {
    Optional<Box> box = resolver.box(name);
    if (box.isPresent() && fields.size() == 1) {
      return box.get().unboxing(span, fields.get(0));
    }
    Optional<ExportedValue> synonym = resolver.patternSynonym(name);
    if (synonym.isPresent()) {
      Term matcher = resolver.useOf(ExportedValue.matcherOf(synonym.get().name()), name.span());
      return PatternSynonyms.use(span, matcher, fields);
    }
    DataConstructor constructor = resolver.constructor(name).orElse(null);
    if (constructor != null && constructor.fields().size() == fields.size()) {
      return new TermPattern.Constructor(span, constructor.name(), fields);
    }
    if (constructor == null) {
      hasLostConstructor |= resolver.topLevel().valuesCalled(name).size() == 1;
    } else {
      resolver
          .reporter()
          .report(
              span,
              "wrong-arity",
              "the constructor "
                  + Reporter.quote(name)
                  + " has "
                  + Reporter.count(constructor.fields().size(), "field")
                  + ", but this pattern gives it "
                  + fields.size());
    }
    return new TermPattern.Broken(span, fields);
  }

  private TermPattern chain(PatternSyntax.OperatorChain syntax) {
    OperatorChain<TermPattern> chain = new OperatorChain<>(resolver.reporter());
    for (int i = 0; i < syntax.operands().size(); i++) {
      if (i > 0) {
        Identifier name = syntax.operators().get(i - 1);
        chain.operator(
            name,
            resolver.fixityInPattern(name),
            (whole, operands) -> constructor(whole, name, operands));
      }
      chain.operand(resolve(syntax.operands().get(i)), syntax.operands().get(i).span());
    }
    return chain.finish();
  }

  private static TermPattern list(Terms terms, List<TermPattern> elements) {
    TermPattern list = terms.pattern(Builtins.NIL, List.of());
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = terms.pattern(Builtins.CONS, List.of(elements.get(i), list));
    }
    return list;
  }

  private TermPattern annotated(PatternSyntax.Annotated annotated) {
    List<TypeParameter> introduced = FreeTypeVariables.of(List.of(annotated.type()), scope);
    scope = scope.withTypes(introduced);
    TypeTerm type = resolver.types().resolve(annotated.type(), scope);
    return new TermPattern.Annotated(
        annotated.span(), resolve(annotated.inner()), type, introduced);
  }
}
