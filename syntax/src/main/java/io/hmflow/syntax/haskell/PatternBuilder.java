package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.AtomContext;
import io.hmflow.syntax.grammar.HaskellParser.BracketsContext;
import io.hmflow.syntax.grammar.HaskellParser.ComponentContext;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.LeafContext;
import io.hmflow.syntax.grammar.HaskellParser.MarkedContext;
import io.hmflow.syntax.grammar.HaskellParser.OperandContext;
import io.hmflow.syntax.grammar.HaskellParser.ParenthesesContext;
import io.hmflow.syntax.grammar.HaskellParser.PrimaryContext;
import io.hmflow.syntax.grammar.HaskellParser.SlotContext;
import io.hmflow.syntax.grammar.HaskellParser.VariableContext;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.LiteralSyntax;
import io.hmflow.syntax.tree.PatternSyntax;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Builds patterns, which were parsed as expressions. */
final class PatternBuilder {
  private final Reporter reporter;
  private final TypeBuilder types;
  private final ExpressionBuilder expressions;

  PatternBuilder(Reporter reporter, TypeBuilder types, ExpressionBuilder expressions) {
    this.reporter = reporter;
    this.types = types;
    this.expressions = expressions;
  }

  PatternSyntax pattern(ExpressionContext written) {
    PatternSyntax pattern = chain(Chain.of(written));
    if (written.annotation == null) {
      return pattern;
    }
    reporter.require(
        Extension.SCOPED_TYPE_VARIABLES, Tokens.span(written), "a signature in a pattern");
    return new PatternSyntax.Annotated(
        Tokens.span(written), pattern, types.type(written.annotation));
  }

  PatternSyntax chain(Chain chain) {
    if (chain.operators().isEmpty()) {
      return operand(chain.operands().get(0));
    }
    int variableOperator = chain.variableOperator();
    if (variableOperator >= 0) {
      return successor(chain, chain.operators().get(variableOperator));
    }
    List<PatternSyntax> operands = new ArrayList<>();
    for (OperandContext operand : chain.operands()) {
      operands.add(operand(operand));
    }
    return new PatternSyntax.OperatorChain(
        chain.span(), List.copyOf(operands), chain.operatorNames());
  }

  /** The patterns for the atoms from {@code from} on. */
  List<PatternSyntax> atoms(List<AtomContext> atoms, int from) {
    List<PatternSyntax> patterns = new ArrayList<>();
    for (int index = from; index < atoms.size(); index++) {
      patterns.add(atom(atoms.get(index)));
    }
    return List.copyOf(patterns);
  }

  /**
   * A {@code !} that leans on a pattern is lexed as an operator only where the extension is off.
   */
  static void rejectBang(Token operator) {
    Lexeme lexeme = Tokens.lexeme(operator);
    if (lexeme.is("!") && lexeme.spacing().isPrefix()) {
      throw new SyntaxException(Extension.BANG_PATTERNS.missingAt(lexeme.span(), "a bang pattern"));
    }
  }

  /** {@code n + 1} is the only pattern with an operator that is no constructor. */
  private PatternSyntax successor(Chain chain, Lexeme operator) {
    rejectBang(operator);
    if (operator.is("+")
        && chain.operators().size() == 1
        && operand(chain.operands().get(0)) instanceof PatternSyntax.Variable variable
        && operand(chain.operands().get(1)) instanceof PatternSyntax.Literal literal
        && !literal.negated()
        && literal.value() instanceof LiteralSyntax.OfInteger offset) {
      reporter.require(Extension.N_PLUS_K_PATTERNS, chain.span(), "an n+k pattern");
      return new PatternSyntax.NPlusK(chain.span(), variable.name(), offset.value());
    }
    throw new SyntaxException(
        operator.span(),
        "the operator '"
            + operator.getText()
            + "' is not a constructor, so it cannot appear in a pattern");
  }

  private PatternSyntax operand(OperandContext operand) {
    PatternSyntax head = atom(operand.atoms.get(0));
    if (operand.minus != null) {
      if (operand.atoms.size() == 1
          && head instanceof PatternSyntax.Literal literal
          && ExpressionBuilder.isNumber(literal.value())) {
        return new PatternSyntax.Literal(Tokens.span(operand), literal.value(), true);
      }
      throw new SyntaxException(Tokens.span(operand), "in a pattern only a number can be negated");
    }
    if (operand.atoms.size() == 1) {
      return head;
    }
    if (head instanceof PatternSyntax.Constructor constructor) {
      return new PatternSyntax.Constructor(
          Tokens.span(operand), constructor.name(), atoms(operand.atoms, 1));
    }
    throw new SyntaxException(
        Tokens.span(operand),
        "in a pattern only a constructor can have arguments",
        "if this is meant as an expression, check for a missing 'do' or a line that is indented too far");
  }

  private PatternSyntax atom(AtomContext atom) {
    PatternSyntax base = primary(atom.base);
    if (atom.records.isEmpty()) {
      return base;
    }
    if (atom.records.size() > 1 || !(base instanceof PatternSyntax.Constructor constructor)) {
      throw new SyntaxException(
          Tokens.span(atom), "a record pattern is one constructor and its fields in braces");
    }
    RecordFields<PatternSyntax> braces =
        RecordFields.of(
            atom.records.get(0),
            reporter,
            this::component,
            name -> new PatternSyntax.Variable(name.span(), name));
    return new PatternSyntax.RecordOf(
        Tokens.span(atom), constructor.name(), braces.fields(), braces.wildcard());
  }

  private PatternSyntax primary(PrimaryContext primary) {
    Span span = Tokens.span(primary);
    if (primary instanceof BracketsContext) {
      reporter.refuseUnder(Extension.OVERLOADED_LISTS, span, "list patterns");
    }
    Identifier name = Names.of(primary);
    if (name != null) {
      return name.isConstructor()
          ? new PatternSyntax.Constructor(span, name, List.of())
          : new PatternSyntax.Variable(span, Tokens.binder(name));
    }
    if (primary instanceof LeafContext leaf) {
      return leaf.token.getType() == HaskellParser.UNDERSCORE
          ? new PatternSyntax.Wildcard(span)
          : new PatternSyntax.Literal(span, expressions.literal(leaf.token), false);
    }
    if (primary instanceof ParenthesesContext parentheses) {
      return parentheses(span, parentheses);
    }
    if (primary instanceof VariableContext alias) {
      return new PatternSyntax.As(
          span, Tokens.binder(Tokens.identifier(alias.token)), atom(alias.aliased));
    }
    if (primary instanceof MarkedContext marked) {
      PatternSyntax inner = atom(marked.marked);
      return marked.mark.getType() == HaskellParser.TILDE
          ? new PatternSyntax.Lazy(span, inner)
          : new PatternSyntax.Bang(span, inner);
    }
    if (primary instanceof BracketsContext list && list.dots == null && list.qualifiers.isEmpty()) {
      List<PatternSyntax> elements = new ArrayList<>();
      for (ComponentContext element : list.elements) {
        elements.add(component(element));
      }
      return new PatternSyntax.ListOf(span, List.copyOf(elements));
    }
    throw notAPattern(span);
  }

  private PatternSyntax parentheses(Span span, ParenthesesContext parentheses) {
    if (parentheses.symbol != null) {
      rejectBang(parentheses.symbol.token);
    }
    if (parentheses.first == null) {
      throw notAPattern(span);
    }
    PatternSyntax first = component(parentheses.first);
    if (parentheses.rest.isEmpty()) {
      return new PatternSyntax.Parenthesized(span, first);
    }
    List<PatternSyntax> components = new ArrayList<>(List.of(first));
    for (SlotContext slot : parentheses.rest) {
      if (slot.value == null) {
        throw notAPattern(span);
      }
      components.add(component(slot.value));
    }
    return new PatternSyntax.Tuple(span, List.copyOf(components));
  }

  private PatternSyntax component(ComponentContext component) {
    if (component.viewed == null) {
      return pattern(component.value);
    }
    Span span = Tokens.span(component);
    reporter.require(Extension.VIEW_PATTERNS, span, "a view pattern");
    return new PatternSyntax.View(
        span, expressions.expression(component.value), component(component.viewed));
  }

  private static SyntaxException notAPattern(Span span) {
    return new SyntaxException(span, "expected a pattern, but found an expression");
  }
}
