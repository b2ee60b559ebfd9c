package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * A declaration. The bodies of {@code let}, {@code where}, classes and instances hold only {@link
 * FunctionBinding}, {@link PatternBinding}, {@link Signature} and {@link Fixity}.
 */
public sealed interface Declaration {
  Span span();

  /**
   * The adjacent equations of one function, all with the same number of parameters. {@code x = e}
   * is one equation with none. The name is that of the first equation.
   */
  record FunctionBinding(Span span, Identifier name, List<Equation> equations)
      implements Declaration {}

  /**
   * One equation. {@code a <+> b} and {@code (f . g) x} have their parameters in order: the
   * operator that they define is the only one that is no constructor, so no fixity is needed to
   * find it.
   */
  record Equation(
      Span span, Identifier name, List<PatternSyntax> parameters, RightHandSide rightHandSide) {}

  /** {@code (a, b) = e} or {@code !x = e}: the pattern is never a bare variable. */
  record PatternBinding(Span span, PatternSyntax pattern, RightHandSide rightHandSide)
      implements Declaration {}

  /** {@code f, g :: t}. */
  record Signature(Span span, List<Identifier> names, TypeSyntax type) implements Declaration {}

  /**
   * {@code pattern P a b <- meaning}. The builder, if there is one, says what {@code P} means in an
   * expression; with {@code =} for the arrow it is the meaning read as an expression.
   */
  record PatternSynonym(
      Span span,
      Identifier name,
      List<Identifier> parameters,
      PatternSyntax meaning,
      Optional<FunctionBinding> builder)
      implements Declaration {}

  /** {@code pattern P, Q :: t}. */
  record PatternSignature(Span span, List<Identifier> names, TypeSyntax type)
      implements Declaration {}

  /** {@code infixl 6 +, -}; the precedence is 9 when none is written. */
  record Fixity(Span span, Associativity associativity, int precedence, List<Identifier> operators)
      implements Declaration {}

  /** {@code infixl}, {@code infixr} or {@code infix}. */
  enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  /** {@code data} or {@code newtype}; {@code kind} is that of {@code data T a :: k where}. */
  record Data(
      Span span,
      boolean isNewtype,
      List<TypeSyntax> context,
      Identifier name,
      List<TypeBinder> parameters,
      Optional<TypeSyntax> kind,
      List<ConstructorSyntax> constructors,
      List<Deriving> deriving)
      implements Declaration {}

  /** {@code type T a = t}. */
  record Synonym(Span span, Identifier name, List<TypeBinder> parameters, TypeSyntax body)
      implements Declaration {}

  /** {@code type T :: k}. */
  record KindSignature(Span span, Identifier name, TypeSyntax kind) implements Declaration {}

  /** {@code class context => C a b | a -> b where ...}. */
  record ClassDeclaration(
      Span span,
      List<TypeSyntax> context,
      Identifier name,
      List<TypeBinder> parameters,
      List<FunctionalDependency> dependencies,
      List<Declaration> body)
      implements Declaration {}

  /** {@code a b -> c}. */
  record FunctionalDependency(Span span, List<Identifier> from, List<Identifier> to) {}

  /** {@code instance head where ...}. */
  record InstanceDeclaration(Span span, InstanceHead head, List<Declaration> body)
      implements Declaration {}

  /** {@code deriving instance head}. */
  record StandaloneDeriving(Span span, Deriving.Strategy strategy, InstanceHead head)
      implements Declaration {}

  /** {@code default (Int, Double)}. */
  record Default(Span span, List<TypeSyntax> types) implements Declaration {}

  /** {@code foreign import ccall unsafe "sin" name :: t}. */
  record ForeignImport(
      Span span, String convention, Optional<String> entity, Identifier name, TypeSyntax type)
      implements Declaration {}

  /** {@code foreign export ccall name :: t}, which unknown code may call. */
  record ForeignExport(Span span, Identifier name, TypeSyntax type) implements Declaration {}

  /**
   * Stands for a top-level declaration whose error has been reported, so that the rest of the
   * module can be checked. It lists what the declaration probably binds: variables and data
   * constructors in {@code values}, types and classes in {@code types}. Another declaration may
   * bind the same name.
   */
  record Unparsed(Span span, List<Identifier> values, List<Identifier> types)
      implements Declaration {}
}
