package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.AtomContext;
import io.hmflow.syntax.grammar.HaskellParser.BracesContext;
import io.hmflow.syntax.grammar.HaskellParser.BracketsContext;
import io.hmflow.syntax.grammar.HaskellParser.ComponentContext;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.LeafContext;
import io.hmflow.syntax.grammar.HaskellParser.OperandContext;
import io.hmflow.syntax.grammar.HaskellParser.ParenthesesContext;
import io.hmflow.syntax.grammar.HaskellParser.PrimaryContext;
import io.hmflow.syntax.grammar.HaskellParser.SlotContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeArgumentContext;
import io.hmflow.syntax.grammar.HaskellParser.VariableContext;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds applications, operator chains and what stands in brackets. */
final class ExpressionBuilder {
  private final Reporter reporter;
  private final TypeBuilder types;
  private final ControlBuilder control;

  ExpressionBuilder(Reporter reporter, TypeBuilder types) {
    this.reporter = reporter;
    this.types = types;
    control = new ControlBuilder(reporter, types, this);
  }

  static boolean isNumber(LiteralSyntax literal) {
    return !(literal instanceof LiteralSyntax.OfChar || literal instanceof LiteralSyntax.OfString);
  }

  BindingBuilder bindings() {
    return control.bindings();
  }

  ControlBuilder control() {
    return control;
  }

  Expression expression(ExpressionContext written) {
    Expression expression = chain(Chain.of(written));
    return written.annotation == null
        ? expression
        : new Expression.Annotated(
            Tokens.span(written), expression, types.type(written.annotation));
  }

  LiteralSyntax literal(Token token) {
    LiteralSyntax literal = Tokens.literal(token);
    if (isNumber(literal)
        || (literal instanceof LiteralSyntax.OfString
            && reporter.has(Extension.OVERLOADED_STRINGS))) {
      reporter.refuseUnder(Extension.REBINDABLE_SYNTAX, Tokens.span(token), "literals");
    }
    return literal;
  }

  private Expression chain(Chain chain) {
    if (chain.operators().isEmpty() && chain.operands().get(0).minus == null) {
      return application(chain.operands().get(0).atoms);
    }
    List<Expression.Operand> operands = new ArrayList<>();
    for (OperandContext operand : chain.operands()) {
      Optional<Span> minus = Optional.empty();
      if (operand.minus != null) {
        minus = Optional.of(Tokens.span(operand.minus));
        reporter.refuseUnder(Extension.REBINDABLE_SYNTAX, minus.get(), "negation");
      }
      operands.add(new Expression.Operand(minus, application(operand.atoms)));
    }
    return new Expression.OperatorChain(chain.span(), List.copyOf(operands), chain.operatorNames());
  }

  private Expression application(List<AtomContext> atoms) {
    Expression function = atom(atoms.get(0));
    if (atoms.size() == 1) {
      return function;
    }
    List<Expression> arguments = new ArrayList<>(atoms.size() - 1);
    for (int index = 1; index < atoms.size(); index++) {
      arguments.add(argument(atoms.get(index)));
    }
    if (ControlBuilder.isControl(atoms.get(0).base)) {
      reporter.require(
          Extension.BLOCK_ARGUMENTS,
          arguments.get(0).span(),
          "an argument after a block, unless it is only indented wrongly,");
    }
    return new Expression.Application(
        Tokens.span(atoms.get(0).start, atoms.get(atoms.size() - 1).stop),
        function,
        List.copyOf(arguments));
  }

  private Expression argument(AtomContext atom) {
    if (atom.base instanceof TypeArgumentContext type && atom.records.isEmpty()) {
      return new Expression.TypeArgument(Tokens.span(atom), types.atom(type.argument));
    }
    if (ControlBuilder.isControl(atom.base)) {
      reporter.require(
          Extension.BLOCK_ARGUMENTS,
          Tokens.span(atom.start),
          "'" + atom.start.getText() + "' as an argument, without '$' or parentheses,");
    }
    return atom(atom);
  }

  private Expression atom(AtomContext atom) {
    Expression result = primary(atom.base);
    for (int index = 0; index < atom.records.size(); index++) {
      BracesContext braces = atom.records.get(index);
      result = record(Tokens.span(atom.start, braces.stop), result, braces);
    }
    return result;
  }

  private Expression record(Span span, Expression base, BracesContext written) {
    RecordFields<Expression> braces =
        RecordFields.of(
            written, reporter, this::component, name -> new Expression.Variable(name.span(), name));
    if (base instanceof Expression.Constructor constructor) {
      return new Expression.RecordConstruction(
          span, constructor.name(), braces.fields(), braces.wildcard());
    }
    if (braces.fields().isEmpty() || braces.wildcard().isPresent()) {
      throw new SyntaxException(
          Tokens.span(written), "a record update names at least one field, and cannot have '..'");
    }
    return new Expression.RecordUpdate(span, base, braces.fields());
  }

  private Expression primary(PrimaryContext primary) {
    Span span = Tokens.span(primary);
    if (primary instanceof BracketsContext list && list.qualifiers.isEmpty()) {
      reporter.refuseUnder(Extension.OVERLOADED_LISTS, span, "lists");
    }
    Identifier name = Names.of(primary);
    if (name != null) {
      return name.isConstructor()
          ? new Expression.Constructor(span, name)
          : new Expression.Variable(span, name);
    }
    if (primary instanceof LeafContext leaf) {
      return leaf.token.getType() == HaskellParser.UNDERSCORE
          ? new Expression.Variable(span, Tokens.identifier(leaf.token))
          : new Expression.Literal(span, literal(leaf.token));
    }
    if (primary instanceof ParenthesesContext parentheses) {
      return parentheses(span, parentheses);
    }
    if (primary instanceof BracketsContext brackets) {
      return brackets(span, brackets);
    }
    if (ControlBuilder.isControl(primary)) {
      return control.expression(span, primary);
    }
    throw misplaced(span, primary);
  }

  private static SyntaxException misplaced(Span span, PrimaryContext primary) {
    if (primary instanceof VariableContext alias && Tokens.lexeme(alias.at).spacing().isPrefix()) {
      return new SyntaxException(
          Extension.TYPE_APPLICATIONS.missingAt(Tokens.span(alias.at), "a type argument"));
    }
    if (primary instanceof TypeArgumentContext) {
      return new SyntaxException(span, "a type argument must follow a function");
    }
    if (primary.start.getType() == HaskellParser.PREFIX_BANG) {
      return new SyntaxException(
          span,
          "expected an expression, but found a bang pattern",
          "for the operator '!', put a space after it");
    }
    return new SyntaxException(span, "expected an expression, but found a pattern");
  }

  private Expression parentheses(Span span, ParenthesesContext parentheses) {
    if (parentheses.symbol != null) {
      if (parentheses.right == null) {
        throw new SyntaxException(span, "a name in backquotes needs an operand");
      }
      return new Expression.RightSection(
          span, Tokens.identifier(parentheses.symbol.token), expression(parentheses.right));
    }
    if (!parentheses.rest.isEmpty()) {
      return tuple(span, parentheses);
    }
    ExpressionContext inner = parentheses.first.value;
    int last = inner.links.size() - 1;
    if (last >= 0
        && inner.links.get(last).right == null
        && inner.annotation == null
        && parentheses.first.viewed == null) {
      return new Expression.LeftSection(
          span,
          chain(Chain.upTo(inner, last)),
          Tokens.identifier(inner.links.get(last).symbol.token));
    }
    return new Expression.Parenthesized(span, component(parentheses.first));
  }

  private Expression tuple(Span span, ParenthesesContext parentheses) {
    List<Optional<Expression>> slots = new ArrayList<>();
    slots.add(optionalComponent(parentheses.first));
    for (SlotContext slot : parentheses.rest) {
      slots.add(optionalComponent(slot.value));
    }
    List<Expression> components = new ArrayList<>();
    for (Optional<Expression> slot : slots) {
      if (slot.isEmpty()) {
        reporter.require(Extension.TUPLE_SECTIONS, span, "a tuple with a missing component");
        return new Expression.TupleSection(span, List.copyOf(slots));
      }
      components.add(slot.get());
    }
    return new Expression.Tuple(span, List.copyOf(components));
  }

  private Expression brackets(Span span, BracketsContext brackets) {
    List<Expression> elements = new ArrayList<>();
    for (ComponentContext element : brackets.elements) {
      elements.add(component(element));
    }
    if (brackets.dots != null) {
      if (elements.size() > 2) {
        throw new SyntaxException(
            Tokens.span(brackets.dots), "a range has one or two elements before '..'");
      }
      reporter.refuseUnder(Extension.REBINDABLE_SYNTAX, span, "ranges");
      return new Expression.Range(
          span,
          elements.get(0),
          elements.size() == 2 ? Optional.of(elements.get(1)) : Optional.empty(),
          brackets.limit == null ? Optional.empty() : Optional.of(expression(brackets.limit)));
    }
    if (brackets.qualifiers.isEmpty()) {
      return new Expression.ListOf(span, List.copyOf(elements));
    }
    if (elements.size() > 1) {
      throw new SyntaxException(
          elements.get(1).span(), "a comprehension has one expression before '|'");
    }
    reporter.refuseUnder(Extension.MONAD_COMPREHENSIONS, span, "comprehensions");
    return new Expression.Comprehension(
        span, elements.get(0), control.statements(brackets.qualifiers));
  }

  private Optional<Expression> optionalComponent(@Nullable ComponentContext component) {
    return component == null ? Optional.empty() : Optional.of(component(component));
  }

  private Expression component(ComponentContext component) {
    if (component.viewed != null) {
      throw new SyntaxException(
          Tokens.span(component),
          "unexpected '->' in an expression",
          "a lambda starts with a backslash");
    }
    return expression(component.value);
  }
}
