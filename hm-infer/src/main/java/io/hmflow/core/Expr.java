package io.hmflow.core;

import io.hmflow.syntax.Span;
import java.util.List;

/**
 * A Core expression. A {@code label}, {@code call} or {@code point} is an index into the module's
 * {@link SourceMap}.
 */
public sealed interface Expr {

  /** A variable bound by a lambda or a pattern. */
  record Local(Variable variable) implements Expr {}

  /** A use of a {@code let} binding. Recursive uses pass every argument too. */
  record LetBound(Variable variable, List<Type> typeArguments, List<Evidence> evidence)
      implements Expr {}

  /** A use of a top-level binding. Recursive uses pass every argument too. */
  record Global(Name name, List<Type> typeArguments, List<Evidence> evidence) implements Expr {}

  /**
   * The {@code index}th method of a dictionary of class {@code className}. The type arguments and
   * evidence are for the method's own signature.
   */
  record Method(
      Name className,
      int index,
      Evidence dictionary,
      List<Type> typeArguments,
      List<Evidence> evidence)
      implements Expr {}

  /**
   * A constructor as a curried function of its fields. It, its partial applications and the value
   * that it builds all carry the label.
   *
   * @param typeArguments for the data type's parameters, then the constructor's existentials
   */
  record Construct(
      DataConstructor constructor, List<Type> typeArguments, List<Evidence> evidence, int label)
      implements Expr {}

  /** A constant. Every cell and character of a string carries the label. */
  record Constant(Literal value, Type type, int label) implements Expr {}

  /** {@code [a, b, c]}: every cell carries {@code consLabel}, and the end {@code nilLabel}. */
  record ListOf(Type elementType, List<Expr> elements, int consLabel, int nilLabel)
      implements Expr {}

  /** A curried function of one or more parameters. Partial applications carry its label. */
  record Lambda(List<Parameter> parameters, Expr body, int label) implements Expr {}

  /** A parameter of a lambda. */
  record Parameter(Variable variable, Type type) {}

  /** A curried application. {@code call} is {@link SourceMap#NONE} for one that is not reported. */
  record Apply(Expr function, List<Expr> arguments, int call) implements Expr {}

  /**
   * A saturated operation of the run-time system; see {@link Primitives}. Every part of the result
   * that the operation makes itself carries the label.
   */
  record Primitive(String operation, List<Expr> arguments, Type resultType, int label)
      implements Expr {}

  /** Bindings that may be mutually recursive. */
  record Let(List<LocalBinding> bindings, Expr body) implements Expr {}

  /**
   * Tries the clauses in order; it is a match failure when none gives a result. The scrutinees are
   * shared between the clauses, and under lazy strategies evaluated only as patterns demand.
   */
  record Match(List<Expr> scrutinees, List<Clause> clauses, Type type, Span span) implements Expr {}

  /**
   * One pattern for each scrutinee, matched from left to right, and what follows. Only a case that
   * the user wrote has a span strictly inside that of its match.
   */
  record Clause(List<Pattern> patterns, Rhs rhs, Span span) {}

  /**
   * A field of a value whose type has one constructor, without existentials or a context. It means
   * the match that names only that field, but its size does not grow with the record's width.
   */
  record Field(Expr record, DataConstructor constructor, int index, Span span) implements Expr {}

  /** A run-time error that desugaring supplies, such as a missing field or method. */
  record Fail(String message, Type type) implements Expr {}

  /** Makes a value of a {@link Type.Forall} type. */
  record Generalize(
      List<TypeVariable> typeParameters, List<Evidence.Parameter> dictionaries, Expr body)
      implements Expr {}

  /** Uses a value of a {@link Type.Forall} type. */
  record Instantiate(Expr polymorphic, List<Type> typeArguments, List<Evidence> evidence)
      implements Expr {}

  /** Marks an expression that the user wrote, so that its values can be reported. */
  record Marked(int point, Expr expression) implements Expr {}
}
