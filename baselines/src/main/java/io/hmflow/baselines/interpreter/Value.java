package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Term;
import java.math.BigInteger;

/** An evaluated value, with the number of the label that made it. */
abstract sealed class Value extends Ref {
  final int label;

  private Value(int label) {
    this.label = label;
  }

  final long asLong() {
    return ((Word) bare()).value;
  }

  final BigInteger asInteger() {
    return ((Whole) bare()).value;
  }

  final double asDouble() {
    return ((Real) bare()).value;
  }

  final Data asData() {
    return (Data) bare();
  }

  final Closure asClosure() {
    return (Closure) bare();
  }

  final Ref[] asElements() {
    return ((Array) bare()).elements;
  }

  /** The value inside all its boxes. */
  final Value bare() {
    Value value = this;
    while (value instanceof Box box) {
      value = box.content;
    }
    return value;
  }

  /**
   * The constructor of a newtype around its field. Only the label needs it, and a coercion leaves
   * values with boxes too many or too few, so whatever uses a value looks through its boxes.
   */
  static final class Box extends Value {
    final Shape shape;
    final Value content;

    Box(Shape shape, Value content, int label) {
      super(label);
      this.shape = shape;
      this.content = content;
    }

    /** What the pattern of this newtype finds in a value. */
    static Value open(Shape shape, Value value) {
      return value instanceof Box box && box.shape == shape ? box.content : value;
    }
  }

  /** An {@code Int} or a {@code Char}. */
  static final class Word extends Value {
    final long value;

    Word(long value, int label) {
      super(label);
      this.value = value;
    }
  }

  /** An {@code Integer}. */
  static final class Whole extends Value {
    final BigInteger value;

    Whole(BigInteger value, int label) {
      super(label);
      this.value = value;
    }
  }

  /** A {@code Double} or a {@code Float}. */
  static final class Real extends Value {
    final double value;

    Real(double value, int label) {
      super(label);
      this.value = value;
    }
  }

  /** A constructor with its fields. */
  static final class Data extends Value {
    final Shape shape;
    final Ref[] fields;

    Data(Shape shape, int label, Ref... fields) {
      super(label);
      this.shape = shape;
      this.fields = fields;
    }
  }

  /** A function. Its frame holds what it captured and, first, the arguments supplied so far. */
  static final class Closure extends Value {
    final Node body;
    final int arity;
    final Ref[] frame;
    final int supplied;

    Closure(Node body, int arity, Ref[] frame, int supplied, int label) {
      super(label);
      this.body = body;
      this.arity = arity;
      this.frame = frame;
      this.supplied = supplied;
    }
  }

  /** A vector, a dictionary, or a cell, which has one element. */
  static final class Array extends Value {
    final Ref[] elements;

    Array(int label, Ref... elements) {
      super(label);
      this.elements = elements;
    }
  }

  /** A value that carries nothing, such as the token that an effect waits for. */
  static final class Token extends Value {
    static final Token UNLABELLED = new Token(Term.NONE);

    Token(int label) {
      super(label);
    }
  }
}
