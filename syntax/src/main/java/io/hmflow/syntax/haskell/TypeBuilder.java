package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.BinderContext;
import io.hmflow.syntax.grammar.HaskellParser.KindedTypeContext;
import io.hmflow.syntax.grammar.HaskellParser.MarkedTypeContext;
import io.hmflow.syntax.grammar.HaskellParser.RecordTypeContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeAtomContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeBracketsContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeLeafContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeOperandContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeOperatorContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeParenthesesContext;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeBinder;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds types. */
final class TypeBuilder {
  private final Reporter reporter;

  /** Inside the head of an instance, the types that its context has equated with variables. */
  private final @Nullable Map<String, TypeSyntax> equated;

  TypeBuilder(Reporter reporter) {
    this(reporter, null);
  }

  private TypeBuilder(Reporter reporter, @Nullable Map<String, TypeSyntax> equated) {
    this.reporter = reporter;
    this.equated = equated;
  }

  /** Reads {@code a ~ Char => IsString (List a)} as {@code IsString (List Char)}. */
  TypeSyntax instanceHead(TypeContext head) {
    Map<String, TypeSyntax> found = new HashMap<>();
    TypeBuilder builder = new TypeBuilder(reporter, found);
    TypeSyntax type = builder.type(head);
    // A constraint may use a variable before the equality that defines it.
    return found.isEmpty() ? type : builder.type(head);
  }

  static TypeSyntax withoutParentheses(TypeSyntax type) {
    return type instanceof TypeSyntax.Parenthesized parenthesized
        ? withoutParentheses(parenthesized.inner())
        : type;
  }

  /** The parts of a context or of a deriving clause. */
  static List<TypeSyntax> constraints(TypeSyntax type) {
    TypeSyntax bare = withoutParentheses(type);
    if (bare instanceof TypeSyntax.Tuple tuple) {
      List<TypeSyntax> parts = new ArrayList<>();
      for (TypeSyntax component : tuple.components()) {
        parts.addAll(constraints(component));
      }
      return List.copyOf(parts);
    }
    if (bare instanceof TypeSyntax.Forall || bare instanceof TypeSyntax.Qualified) {
      throw new SyntaxException(
          Extension.QUANTIFIED_CONSTRAINTS.unsupportedAt(
              bare.span(), "a constraint with its own 'forall' or '=>'"));
    }
    return bare instanceof TypeSyntax.Constructor unit && unit.name().text().equals("()")
        ? List.of()
        : List.of(bare);
  }

  static boolean isForall(TypeContext type) {
    return type.operands.isEmpty();
  }

  static boolean hasArrow(TypeContext type, int arrow) {
    return type.arrow != null && type.arrow.getType() == arrow;
  }

  TypeSyntax type(TypeContext type) {
    if (isForall(type)) {
      reporter.require(Extension.EXPLICIT_FOR_ALL, Tokens.span(type.start), "'forall'");
      return new TypeSyntax.Forall(Tokens.span(type), binders(type), type(type.body));
    }
    TypeSyntax left = beforeArrow(type);
    if (type.arrow == null) {
      return left;
    }
    return hasArrow(type, HaskellParser.ARROW)
        ? new TypeSyntax.Arrow(Tokens.span(type), left, type(type.body))
        : new TypeSyntax.Qualified(Tokens.span(type), constraints(left), type(type.body));
  }

  List<TypeBinder> binders(TypeContext forall) {
    List<TypeBinder> binders = new ArrayList<>();
    for (BinderContext binder : forall.binders) {
      binders.add(
          new TypeBinder(
              Tokens.span(binder),
              Tokens.binder(Tokens.identifier(binder.variable)),
              kind(binder.kind)));
    }
    return List.copyOf(binders);
  }

  Optional<TypeSyntax> kind(@Nullable TypeContext kind) {
    if (kind == null) {
      return Optional.empty();
    }
    reporter.require(Extension.KIND_SIGNATURES, Tokens.span(kind), "a kind signature");
    return Optional.of(type(kind));
  }

  /** The part of a type that is no {@code forall} before its first arrow, or all if it has none. */
  TypeSyntax beforeArrow(TypeContext type) {
    if (type.operators.isEmpty()) {
      return application(type.operands.get(0));
    }
    List<TypeSyntax> operands = new ArrayList<>();
    for (TypeOperandContext operand : type.operands) {
      operands.add(application(operand));
    }
    List<Identifier> operators = new ArrayList<>();
    for (TypeOperatorContext operator : type.operators) {
      reporter.require(Extension.TYPE_OPERATORS, Tokens.span(operator), "an operator in a type");
      operators.add(Tokens.identifier(operator.token));
    }
    Span span = Tokens.span(type.start, type.operands.get(operators.size()).stop);
    return new TypeSyntax.OperatorChain(span, List.copyOf(operands), List.copyOf(operators));
  }

  TypeSyntax application(TypeOperandContext operand) {
    Span span = Tokens.span(operand);
    List<TypeAtomContext> atoms = operand.atoms;
    if (equated != null
        && atoms.size() > 1
        && operand.start.getType() == HaskellParser.VARIABLE
        && atoms.get(1) instanceof MarkedTypeContext right
        && right.mark.getType() == HaskellParser.TILDE) {
      equated.put(operand.start.getText(), applied(span, right.marked, atoms, 2));
      return new TypeSyntax.Constructor(span, Tokens.tupleName(span, 0));
    }
    return applied(span, atoms.get(0), atoms, 1);
  }

  private TypeSyntax applied(
      Span span, TypeAtomContext head, List<TypeAtomContext> atoms, int firstArgument) {
    TypeSyntax function = atom(head);
    if (atoms.size() == firstArgument) {
      return function;
    }
    List<TypeSyntax> arguments = new ArrayList<>();
    for (int index = firstArgument; index < atoms.size(); index++) {
      arguments.add(atom(atoms.get(index)));
    }
    return new TypeSyntax.Application(span, function, List.copyOf(arguments));
  }

  TypeSyntax atom(TypeAtomContext atom) {
    Span span = Tokens.span(atom);
    if (atom instanceof TypeLeafContext leaf) {
      TypeSyntax type = leaf(span, leaf.token);
      return equated == null ? type : equated.getOrDefault(leaf.token.getText(), type);
    }
    if (atom instanceof TypeParenthesesContext parentheses) {
      return parentheses(span, parentheses);
    }
    if (atom instanceof TypeBracketsContext brackets) {
      return switch (brackets.elements.size()) {
        case 0 -> new TypeSyntax.Constructor(span, new Identifier(span, "", "[]"));
        case 1 -> new TypeSyntax.ListOf(span, kinded(brackets.elements.get(0)));
        default ->
            throw new SyntaxException(Extension.DATA_KINDS.unsupportedAt(span, "a list of types"));
      };
    }
    if (atom.start.getType() == HaskellParser.TILDE) {
      throw new SyntaxException(
          Extension.GADTS.unsupportedAt(Tokens.span(atom.start), "a type equality"));
    }
    throw new SyntaxException(
        span,
        atom instanceof RecordTypeContext
            ? "fields in braces must directly follow the name of a constructor"
            : "'!' can mark only a whole field of a constructor");
  }

  private static TypeSyntax leaf(Span span, Token token) {
    return switch (token.getType()) {
      case HaskellParser.VARIABLE ->
          new TypeSyntax.Variable(span, Tokens.binder(Tokens.identifier(token)));
      case HaskellParser.CONSTRUCTOR -> new TypeSyntax.Constructor(span, Tokens.identifier(token));
      case HaskellParser.UNDERSCORE -> new TypeSyntax.Wildcard(span);
      case HaskellParser.STAR -> new TypeSyntax.Star(span);
      default ->
          throw new SyntaxException(
              Extension.DATA_KINDS.unsupportedAt(span, "a literal in a type"));
    };
  }

  private TypeSyntax parentheses(Span span, TypeParenthesesContext parentheses) {
    if (parentheses.symbol != null) {
      return new TypeSyntax.Constructor(span, Tokens.identifier(parentheses.symbol));
    }
    List<TypeSyntax> components = new ArrayList<>();
    for (KindedTypeContext component : parentheses.components) {
      components.add(kinded(component));
    }
    return switch (components.size()) {
      case 0 -> new TypeSyntax.Constructor(span, Tokens.tupleName(span, parentheses.commas.size()));
      case 1 -> new TypeSyntax.Parenthesized(span, components.get(0));
      default -> new TypeSyntax.Tuple(span, List.copyOf(components));
    };
  }

  private TypeSyntax kinded(KindedTypeContext kinded) {
    TypeSyntax type = type(kinded.value);
    Optional<TypeSyntax> kind = kind(kinded.kind);
    return kind.isEmpty() ? type : new TypeSyntax.Kinded(Tokens.span(kinded), type, kind.get());
  }
}
