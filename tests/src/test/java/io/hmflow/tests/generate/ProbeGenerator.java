package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;

/**
 * Generates actions that force values: they call functions, take data apart and perform actions, so
 * that a lazy run observes much. Each probe is written out where it is used, since a shared,
 * overloaded one would be predicted to see everything.
 */
final class ProbeGenerator {
  /** A failure ends one probe, not the run. */
  static final String SUPPORT =
      """
      attempt :: IO () -> IO ()
      attempt action = catch action (\\(_ :: SomeException) -> putStrLn "failed")
      see :: a -> IO ()
      see x = attempt (x `seq` pure ())""";

  private static final int ARGUMENT_SIZE = 4;

  private final Choices choices;
  private final World world;
  private final ExpressionGenerator expressions;

  ProbeGenerator(Choices choices, World world, ExpressionGenerator expressions) {
    this.choices = choices;
    this.world = world;
    this.expressions = expressions;
  }

  /** An {@code IO ()} that probes a value, and the payload of an exception if it throws one. */
  String guardedProbe(Value value, int size) {
    String probe = probe(value, Scope.EMPTY, size);
    for (Value exception : world.exceptions()) {
      Type payload = exception.type().arguments().get(0);
      probe =
          "(catch %s (\\(%s x0) -> %s))"
              .formatted(probe, exception.text(), newest(Scope.EMPTY.binding(payload), 1));
    }
    return probe;
  }

  private String probe(Value value, Scope scope, int size) {
    return choices.branch(
        () -> {
          boolean isPolymorphic = !value.scheme().variables().isEmpty();
          if (!isPolymorphic
              && !value.type().hasQuantifier()
              && (size <= 0 || choices.isPruned())) {
            return "(see " + value.text() + ")";
          }
          return isPolymorphic || value.type().isFunction()
              ? call(value, scope, size)
              : contents(value.text(), value.type(), scope, size);
        });
  }

  private String call(Value value, Scope scope, int size) {
    int arity = value.type().parameters().size();
    return expressions
        .saturate(value, scope, Math.min(size, ARGUMENT_SIZE) * arity / 2)
        .map(result -> probe(result, scope, size - 1))
        .orElse("(pure ())");
  }

  private String contents(String text, Type type, Scope scope, int size) {
    if (type.head().equals("IO") || type.head().equals("IORef")) {
      String action = type.head().equals("IO") ? text : "readIORef " + text;
      String result = newest(scope.binding(type.last()), size - 1);
      return "(" + action + " >>= \\" + scope.freshName() + " -> " + result + ")";
    }
    List<Value> constructors = world.constructorsOf(type);
    if (constructors.stream().noneMatch(constructor -> constructor.type().isFunction())) {
      return "(see " + text + ")";
    }
    int fields = constructors.stream().mapToInt(each -> each.type().parameters().size()).sum();
    List<String> alternatives = new ArrayList<>();
    for (Value constructor : constructors) {
      MatchGenerator.Pattern pattern =
          expressions.matches().constructor(constructor, type, scope, 0);
      List<Value> bound = pattern.scope().values();
      List<String> probes = new ArrayList<>();
      for (Value field : bound.subList(scope.values().size(), bound.size())) {
        int share = (size - 1 + choices.below(fields)) / fields;
        probes.add(probe(field, pattern.scope(), share));
      }
      String body = probes.isEmpty() ? "pure ()" : String.join(" >> ", probes);
      alternatives.add(pattern.text() + " -> " + body);
    }
    return Text.caseOf(text, alternatives);
  }

  private String newest(Scope scope, int size) {
    return probe(scope.values().get(scope.values().size() - 1), scope, size);
  }
}
