package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Body;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The resolved bindings of a {@code let} or a {@code where}.
 *
 * @param scope the outer scope with their variables
 * @param forced what strict bindings evaluate before their scope
 */
record LocalBlock(LocalScope scope, List<Bindings> layers, List<Term> forced) {
  static LocalBlock resolve(Resolver resolver, List<Declaration> declarations, LocalScope outer) {
    BindingBlock block = new BindingBlock(resolver, declarations);
    Map<String, Fixity> fixities = new HashMap<>();
    for (Declaration.Fixity fixity : Lists.only(Declaration.Fixity.class, declarations)) {
      fixity.operators().forEach(name -> fixities.put(name.text(), Resolver.fixityOf(fixity)));
    }
    Duplicates duplicates = new Duplicates(resolver.reporter(), "defined");
    LocalScope scope = outer;
    for (Declaration declaration : declarations) {
      List<Identifier> names = Lists.filter(block.variablesOf(declaration), duplicates::isFirst);
      if (!names.isEmpty() || declaration instanceof Declaration.PatternBinding) {
        List<Binder.Local> binders = Lists.map(names, resolver::localBinder);
        List<Runnable> uses = block.add(declaration, names, binders);
        for (int i = 0; i < names.size(); i++) {
          Fixity fixity = fixities.getOrDefault(names.get(i).text(), Fixity.DEFAULT);
          scope = scope.with(new LocalScope.Entry(binders.get(i), fixity, uses.get(i)));
        }
      }
    }
    block.loneSignatures().forEach(signature -> block.reportLone(signature.names().get(0)));
    List<Bindings> layers =
        block.resolve(scope, Binder.Local::new, bodiless -> new Term.Broken(bodiless.span()));
    return new LocalBlock(scope, layers, block.forced());
  }

  Body around(Body inner) {
    Body body = inner;
    for (int i = forced.size() - 1; i >= 0; i--) {
      Span span = forced.get(i).span();
      body =
          new Body.Guard(
              new TermPattern.Strict(span, new TermPattern.Wildcard(span)), forced.get(i), body);
    }
    for (int i = layers.size() - 1; i >= 0; i--) {
      body = new Body.Let(layers.get(i), body);
    }
    return body;
  }

  Term around(Span span, Term inner) {
    return around(new Body.Result(inner)).asTerm(span);
  }
}
