package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** The {@code #if} groups that are open at a line of one file. */
final class Conditionals {
  /** Where a group stands among its branches. */
  private enum State {
    WAITING,
    TAKING,
    FINISHED
  }

  private record Group(Span opening, State state, boolean sawElse) {}

  private final Deque<Group> open = new ArrayDeque<>();

  /** Whether the current line counts. */
  boolean isTaking() {
    return open.isEmpty() || open.element().state == State.TAKING;
  }

  void begin(Span opening, BooleanSupplier condition) {
    open.push(new Group(opening, isTaking() ? decide(condition) : State.FINISHED, false));
  }

  /** Starts the branch of an {@code #elif} or {@code #else}. */
  void branch(String directive, BooleanSupplier condition) {
    Group group = close(directive);
    if (group.sawElse) {
      throw new PreprocessorException("#" + directive + " after #else");
    }
    State state = group.state == State.WAITING ? decide(condition) : State.FINISHED;
    open.push(new Group(group.opening, state, directive.equals("else")));
  }

  void end() {
    close("endif");
  }

  void requireAllEnded() {
    if (!open.isEmpty()) {
      throw new PreprocessorException("this conditional has no #endif").at(open.element().opening);
    }
  }

  private Group close(String directive) {
    if (open.isEmpty()) {
      throw new PreprocessorException("#" + directive + " without #if");
    }
    return open.pop();
  }

  private static State decide(BooleanSupplier condition) {
    return condition.getAsBoolean() ? State.TAKING : State.WAITING;
  }
}
