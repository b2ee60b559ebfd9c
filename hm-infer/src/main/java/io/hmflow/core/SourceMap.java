package io.hmflow.core;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/** Ties a module's Core to its source: all that a report needs besides the flows themselves. */
public record SourceMap(
    List<LabelInfo> labels,
    List<CallInfo> calls,
    List<PointInfo> points,
    List<BindingInfo> bindings) {

  /** Stands for "no index". */
  public static final int NONE = -1;

  /** What makes a labelled value. */
  public enum LabelKind {
    FUNCTION,
    LITERAL,
    CONSTRUCTOR,
    PRIMITIVE,
    UNKNOWN
  }

  /**
   * A place that makes values.
   *
   * @param name {@code Main.f}, {@code Main.f.go}, {@code Main.g.lambda}, {@code Just}, {@code 3}
   * @param owner the top-level binding whose code holds it
   * @param constructor the constructor that it builds, if it is always the same one
   */
  public record LabelInfo(
      LabelKind kind, String name, Span span, Name owner, Optional<Name> constructor) {}

  /** How much a call's text tells about it. */
  public enum CallKind {
    /**
     * The head is a constructor, a lambda, or a name whose equations have at least as many
     * parameters as the call has arguments: the target can be read off the source.
     */
    DIRECT,
    /** The head is a class method. */
    METHOD,
    /**
     * The call by which a method without parameters, such as {@code peek = head}, passes its first
     * argument on. It has the span of the method's label.
     */
    FORWARD,
    /** Any other head: a parameter, a point-free binding, an expression. */
    INDIRECT
  }

  /**
   * A whole application.
   *
   * @param owner the top-level binding whose code holds it
   * @param in the name of the innermost named function around it, as in {@link LabelInfo}
   * @param calleeText the head's name, or a short description of it
   * @param isImplicit whether syntax implies it, or it is in generated code
   */
  public record CallInfo(
      Span span,
      Span callee,
      String calleeText,
      Name owner,
      String in,
      CallKind kind,
      boolean isImplicit) {}

  /** An expression that the user wrote. */
  public record PointInfo(Span span, Type type, Name owner) {}

  /** Where a binding stands. */
  public enum BindingKind {
    TOP,
    LOCAL,
    METHOD
  }

  /**
   * A binding that the user wrote.
   *
   * @param name {@code Main.f}, {@code Main.f.go}, {@code Main.Show[Coin].showsPrec}
   * @param type as GHC would show it; a monomorphic one quantifies over nothing
   * @param owner the top-level binding that it is, or that holds it
   * @param variable the id of a local binding's {@link Variable}, otherwise {@link #NONE}
   */
  public record BindingInfo(
      String name, BindingKind kind, Type.Forall type, Span span, Name owner, int variable) {}
}
