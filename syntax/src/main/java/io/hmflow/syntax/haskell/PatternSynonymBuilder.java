package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.DeclarationContext;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.PatternItemContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeContext;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.GuardedBody;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.PatternSyntax;
import io.hmflow.syntax.tree.RightHandSide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds pattern synonyms and their signatures. */
final class PatternSynonymBuilder {
  private final Reporter reporter;
  private final TypeBuilder types;
  private final ExpressionBuilder expressions;
  private final PatternBuilder patterns;

  PatternSynonymBuilder(Reporter reporter, TypeBuilder types, ExpressionBuilder expressions) {
    this.reporter = reporter;
    this.types = types;
    this.expressions = expressions;
    this.patterns = new PatternBuilder(reporter, types, expressions);
  }

  Declaration build(Span span, PatternItemContext item) {
    if (item.direction == null) {
      return signature(span, item.heads);
    }
    if (item.heads.size() > 1) {
      throw new SyntaxException(span, "a pattern synonym has one left-hand side");
    }
    PatternSyntax.Constructor head = head(item.heads.get(0));
    List<Identifier> parameters = new ArrayList<>();
    for (PatternSyntax argument : head.arguments()) {
      if (!(argument instanceof PatternSyntax.Variable variable)) {
        throw new SyntaxException(
            argument.span(), "a parameter of a pattern synonym must be a variable");
      }
      parameters.add(variable.name());
    }
    PatternSyntax meaning = patterns.pattern(item.meaning);
    return new Declaration.PatternSynonym(
        span, head.name(), List.copyOf(parameters), meaning, builder(span, head, item));
  }

  private Declaration signature(Span span, List<ExpressionContext> heads) {
    TypeContext type = heads.get(heads.size() - 1).annotation;
    List<Identifier> names = new ArrayList<>();
    for (ExpressionContext head : heads) {
      Identifier name = Names.of(Chain.solePrimary(head));
      if (type == null || name == null || !name.isConstructor()) {
        throw new SyntaxException(
            span, "expected 'pattern P :: type', 'pattern P x = ...' or 'pattern P x <- ...'");
      }
      names.add(Tokens.binder(name));
    }
    return new Declaration.PatternSignature(span, List.copyOf(names), types.type(type));
  }

  /** {@code P a b} or {@code a :+ b}. */
  private PatternSyntax.Constructor head(ExpressionContext written) {
    if (!written.first.atoms.get(0).records.isEmpty()) {
      throw new SyntaxException(
          new Diagnostic(
              Tokens.span(written),
              "unsupported-extension",
              "hmflow does not support pattern synonyms with record fields"));
    }
    PatternSyntax head = patterns.pattern(written);
    if (head instanceof PatternSyntax.OperatorChain chain && chain.operators().size() == 1) {
      head =
          new PatternSyntax.Constructor(chain.span(), chain.operators().get(0), chain.operands());
    }
    if (head instanceof PatternSyntax.Constructor applied) {
      Tokens.binder(applied.name());
      return applied;
    }
    throw new SyntaxException(head.span(), "expected the name of a pattern, with its parameters");
  }

  private Optional<Declaration.FunctionBinding> builder(
      Span span, PatternSyntax.Constructor head, PatternItemContext item) {
    DeclarationList equations = new DeclarationList(reporter);
    if (item.direction.getType() == HaskellParser.EQUALS) {
      Span place = Tokens.span(item.meaning);
      GuardedBody body = new GuardedBody(place, List.of(), expressions.expression(item.meaning));
      equations.add(
          new Declaration.Equation(
              span,
              head.name(),
              head.arguments(),
              new RightHandSide(place, List.of(body), List.of())));
    }
    if (item.builder != null) {
      for (DeclarationContext written : item.builder.items) {
        equations.add(equation(head.name(), written));
      }
    }
    List<Declaration> functions = equations.finish();
    if (functions.size() > 1) {
      throw new SyntaxException(functions.get(1).span(), "'" + head.name() + "' is defined twice");
    }
    return functions.isEmpty()
        ? Optional.empty()
        : Optional.of((Declaration.FunctionBinding) functions.get(0));
  }

  private Declaration.Equation equation(Identifier name, DeclarationContext written) {
    PatternSyntax.Constructor head = written.value == null ? null : head(written.heads.get(0));
    if (head == null || !head.name().text().equals(name.text())) {
      throw new SyntaxException(Tokens.span(written), "expected an equation for '" + name + "'");
    }
    return new Declaration.Equation(
        Tokens.span(written),
        head.name(),
        head.arguments(),
        expressions.control().definition(written.value));
  }
}
