package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.AnyOperatorContext;
import io.hmflow.syntax.grammar.HaskellParser.AtomContext;
import io.hmflow.syntax.grammar.HaskellParser.DeclarationContext;
import io.hmflow.syntax.grammar.HaskellParser.DeclarationsContext;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.ParenthesesContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeContext;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.LiteralSyntax;
import io.hmflow.syntax.tree.PatternSyntax;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the declarations that any block can hold: bindings, signatures and fixities. */
final class BindingBuilder {
  private static final int HIGHEST_PRECEDENCE = 9;

  private final Reporter reporter;
  private final TypeBuilder types;
  private final PatternBuilder patterns;
  private final ControlBuilder control;

  /** The left-hand side of an equation. */
  private record FunctionHead(Identifier name, List<PatternSyntax> parameters) {}

  BindingBuilder(
      Reporter reporter, TypeBuilder types, PatternBuilder patterns, ControlBuilder control) {
    this.reporter = reporter;
    this.types = types;
    this.patterns = patterns;
    this.control = control;
  }

  /** The declarations of a block; none if there is no block. */
  List<Declaration> block(@Nullable DeclarationsContext block) {
    if (block == null) {
      return List.of();
    }
    DeclarationList declarations = new DeclarationList(reporter);
    for (DeclarationContext item : block.items) {
      add(item, declarations);
    }
    return declarations.finish();
  }

  void add(DeclarationContext written, DeclarationList declarations) {
    Span span = Tokens.span(written);
    if (written.fixity != null) {
      declarations.add(fixity(span, written));
      return;
    }
    if (written.value == null) {
      declarations.add(signature(span, written.heads));
      return;
    }
    if (written.heads.size() > 1) {
      throw new SyntaxException(
          span, "a definition has one left-hand side", "a tuple pattern needs parentheses");
    }
    ExpressionContext left = written.heads.get(0);
    FunctionHead head = functionHead(left);
    if (head == null) {
      declarations.add(
          new Declaration.PatternBinding(
              span, patterns.pattern(left), control.definition(written.value)));
    } else {
      declarations.add(
          new Declaration.Equation(
              span, Tokens.binder(head.name), head.parameters, control.definition(written.value)));
    }
  }

  /** Reads {@code f p q}, {@code p + q} or {@code (p + q) r}; anything else is a pattern. */
  private @Nullable FunctionHead functionHead(ExpressionContext left) {
    if (left.annotation != null) {
      return null;
    }
    Chain chain = Chain.of(left);
    int position = chain.variableOperator();
    if (position >= 0) {
      Lexeme operator = chain.operators().get(position);
      PatternBuilder.rejectBang(operator);
      return new FunctionHead(
          Tokens.identifier(operator),
          List.of(patterns.chain(chain.before(position)), patterns.chain(chain.after(position))));
    }
    List<AtomContext> atoms = left.first.atoms;
    if (!left.links.isEmpty() || left.first.minus != null || !atoms.get(0).records.isEmpty()) {
      return null;
    }
    Identifier name = Names.of(atoms.get(0).base);
    if (name != null) {
      return name.isConstructor() ? null : new FunctionHead(name, patterns.atoms(atoms, 1));
    }
    return atoms.size() > 1 ? nestedHead(atoms) : null;
  }

  private @Nullable FunctionHead nestedHead(List<AtomContext> atoms) {
    if (!(atoms.get(0).base instanceof ParenthesesContext parentheses)
        || parentheses.first == null
        || parentheses.first.viewed != null
        || !parentheses.rest.isEmpty()) {
      return null;
    }
    FunctionHead inner = functionHead(parentheses.first.value);
    if (inner == null) {
      return null;
    }
    List<PatternSyntax> parameters = new ArrayList<>(inner.parameters);
    parameters.addAll(patterns.atoms(atoms, 1));
    return new FunctionHead(inner.name, List.copyOf(parameters));
  }

  /** {@code f, g :: t} was parsed as the expressions {@code f} and {@code g :: t}. */
  private Declaration signature(Span span, List<ExpressionContext> heads) {
    TypeContext type = heads.get(heads.size() - 1).annotation;
    if (type == null) {
      throw new SyntaxException(
          reporter.has(Extension.TEMPLATE_HASKELL) && span.col() == 1
              ? Extension.TEMPLATE_HASKELL.unsupportedAt(span, "a top-level splice")
              : new Diagnostic(
                  span,
                  "syntax",
                  "expected a declaration, but this has neither '=' nor '::'",
                  "if it continues the line before it, indent it further"));
    }
    List<Identifier> names = new ArrayList<>();
    for (ExpressionContext head : heads) {
      Identifier name = Names.of(Chain.solePrimary(head));
      if (name == null || (head.annotation != null && names.size() < heads.size() - 1)) {
        throw new SyntaxException(Tokens.span(head), "a signature has only names before '::'");
      }
      names.add(Tokens.variableBinder(name));
    }
    return new Declaration.Signature(span, List.copyOf(names), types.type(type));
  }

  private static Declaration fixity(Span span, DeclarationContext written) {
    Declaration.Associativity associativity =
        switch (written.fixity.getType()) {
          case HaskellParser.INFIXL -> Declaration.Associativity.LEFT;
          case HaskellParser.INFIXR -> Declaration.Associativity.RIGHT;
          default -> Declaration.Associativity.NONE;
        };
    List<Identifier> operators = new ArrayList<>();
    for (AnyOperatorContext operator : written.operators) {
      operators.add(Tokens.binder(Tokens.identifier(operator.token)));
    }
    int precedence =
        written.precedence == null ? HIGHEST_PRECEDENCE : precedence(written.precedence);
    return new Declaration.Fixity(span, associativity, precedence, List.copyOf(operators));
  }

  private static int precedence(Token token) {
    if (Tokens.literal(token) instanceof LiteralSyntax.OfInteger integer
        && integer.value().signum() >= 0
        && integer.value().compareTo(BigInteger.valueOf(HIGHEST_PRECEDENCE)) <= 0) {
      return integer.value().intValue();
    }
    throw new SyntaxException(
        Tokens.span(token), "a precedence is a number from 0 to " + HIGHEST_PRECEDENCE);
  }
}
