package io.hmflow.tests.generate;

import java.util.List;
import java.util.Optional;

/** Generates monadic code: {@code do} blocks, comprehensions, references and exceptions. */
final class ActionGenerator {
  private final Choices choices;
  private final World world;
  private final TypeGenerator types;
  private final ExpressionGenerator expressions;

  ActionGenerator(
      Choices choices, World world, TypeGenerator types, ExpressionGenerator expressions) {
    this.choices = choices;
    this.world = world;
    this.types = types;
    this.expressions = expressions;
  }

  /** An expression of this type, if it is that of an action of a monad. */
  Optional<String> block(Type type, Scope scope, int size) {
    if (type.arguments().isEmpty() || !world.entails(scope, Type.of("Monad", type.withoutLast()))) {
      return Optional.empty();
    }
    if (type.head().equals("IO") && !choices.oneIn(3)) {
      boolean throwsException = !world.exceptions().isEmpty() && choices.oneIn(3);
      return Optional.of(
          throwsException ? caught(type, scope, size) : reference(type, scope, size));
    }
    Type bound = types.type(scope, 2);
    String source =
        expressions.expression(type.withoutLast().applyTo(List.of(bound)), scope, size / 2);
    if (type.head().equals(Type.LIST) && choices.oneIn(2)) {
      MatchGenerator.Pattern pattern = expressions.matches().refutable(bound, scope, 1);
      String element = expressions.expression(type.last(), pattern.scope(), size / 2);
      return Optional.of("[" + element + " | " + pattern.text() + " <- " + source + "]");
    }
    String rest = expressions.body(type, scope.binding(bound), size / 2);
    return Optional.of(
        Text.annotated(
            "do " + Text.block(List.of(scope.freshName() + " <- " + source, rest)), type));
  }

  /** Makes a reference, changes it under a second name, and reads it. */
  private String reference(Type type, Scope scope, int size) {
    choices.note(Feature.REFERENCE);
    Type content = types.type(scope, 2);
    Type cell = Type.of("IORef", content);
    Scope made = scope.binding(cell);
    Scope aliased = made.binding(cell);
    int share = size / 4;
    String change =
        choices.oneIn(2)
            ? "writeIORef "
                + made.freshName()
                + " "
                + expressions.expression(content, aliased, share)
            : "modifyIORef "
                + made.freshName()
                + " "
                + expressions.expression(Type.of(Type.ARROW, content, content), aliased, share);
    List<String> statements =
        List.of(
            scope.freshName() + " <- newIORef " + expressions.expression(content, scope, share),
            made.freshName()
                + " <- pure "
                + expressions.expression(cell, made, choices.oneIn(3) ? share : -1),
            change,
            "!" + aliased.freshName() + " <- readIORef " + scope.freshName(),
            expressions.body(type, aliased.binding(content), size / 2));
    return "(do " + Text.block(statements) + ")";
  }

  private String caught(Type type, Scope scope, int size) {
    choices.note(Feature.EXCEPTION);
    Value exception = choices.pick(world.exceptions());
    Type payload = exception.type().arguments().get(0);
    String thrown =
        "(" + exception.text() + " " + expressions.expression(payload, scope, size / 3) + ")";
    return "(catch (%s >> throwIO %s) (\\(%s !%s) -> %s))"
        .formatted(
            expressions.expression(type, scope, size / 3),
            thrown,
            exception.text(),
            scope.freshName(),
            expressions.body(type, scope.binding(payload), size / 3));
  }

  /** Sometimes, an expression of any type that throws or performs an action. */
  Optional<String> impure(Type type, Scope scope, int size) {
    if (choices.oneIn(4)) {
      return Optional.of(
          "(unsafePerformIO " + expressions.expression(Type.of("IO", type), scope, size - 1) + ")");
    }
    if (world.exceptions().isEmpty() || !choices.oneIn(4)) {
      return Optional.empty();
    }
    Value exception = choices.pick(world.exceptions());
    String payload = expressions.expression(exception.type().arguments().get(0), scope, size / 2);
    return Optional.of("(throw (" + exception.text() + " " + payload + "))");
  }
}
