package io.hmflow.api;

import java.util.List;

/**
 * A whole application, such as {@code f a b} or {@code a + b}.
 *
 * @param location the application
 * @param callee its head
 * @param calleeText the head's name, or a short description of it
 * @param in the innermost named function around it
 * @param kind how much its text tells
 * @param isImplicit whether syntax implies it, as {@code do} implies {@code >>=}
 * @param isReachable whether a root can reach the top-level binding that holds it
 * @param isLibrary whether it is outside the user's modules
 * @param targets every function that may receive one of its arguments, sorted
 */
public record Call(
    Location location,
    Location callee,
    String calleeText,
    String in,
    Kind kind,
    boolean isImplicit,
    boolean isReachable,
    boolean isLibrary,
    List<Value> targets) {

  /** How much a call's text tells about its targets. */
  public enum Kind {
    /**
     * The head names the one target: a constructor, a lambda, or a function given no extra
     * argument.
     */
    DIRECT,
    /** The head is a class method, and the targets are instance methods. */
    METHOD,
    /** The head is a parameter, a computed function, or a function given extra arguments. */
    INDIRECT
  }

  /** Copies the targets. */
  public Call {
    targets = List.copyOf(targets);
  }

  /** Whether exactly one function, whose source is known, can be called here. */
  public boolean hasSingleTarget() {
    return targets.size() == 1 && targets.get(0).kind() != Value.Kind.UNKNOWN;
  }
}
