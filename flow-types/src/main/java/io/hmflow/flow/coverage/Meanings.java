package io.hmflow.flow.coverage;

import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Strips the patterns and expressions of one match of their labels, places and names, so that those
 * which mean the same are equal. What it does not understand equals nothing else.
 */
final class Meanings {
  /** A variable of a clause's patterns: the part of the scrutinees that it names. */
  private record Part(int index) {}

  /** By parametricity, only its dictionaries can make two uses of a binding differ. */
  private record Use(Object binding, List<Evidence> evidence) {}

  private final Map<Integer, Part> parts = new HashMap<>();

  /** The patterns' tests in prefix order. Their variables then mean the parts that they name. */
  List<Object> of(List<Pattern> patterns) {
    List<Object> tests = new ArrayList<>();
    for (Pattern pattern : patterns) {
      describe(pattern, tests);
    }
    return tests;
  }

  private void describe(Pattern pattern, List<Object> tests) {
    if (pattern instanceof Pattern.Bind named) {
      parts.put(named.variable().id(), new Part(tests.size()));
      describe(named.pattern(), tests);
    } else if (pattern instanceof Pattern.Strict strict) {
      describe(strict.pattern(), tests);
    } else if (pattern instanceof Pattern.Constructor built) {
      tests.add(built.constructor().name());
      for (Pattern field : built.fields()) {
        describe(field, tests);
      }
    } else {
      tests.add(
          pattern instanceof Pattern.Wildcard || pattern instanceof Pattern.Constant
              ? pattern
              : new Object());
    }
  }

  Object of(Expr expression) {
    Expr plain = KnownTests.unmarked(expression);
    if (plain instanceof Expr.Apply call) {
      List<Object> meanings = new ArrayList<>(List.of(of(call.function())));
      for (Expr argument : call.arguments()) {
        meanings.add(of(argument));
      }
      return meanings;
    } else if (plain instanceof Expr.Constant constant) {
      return constant.value();
    } else if (plain instanceof Expr.Local local) {
      Part part = parts.get(local.variable().id());
      return part != null ? part : new Use(local.variable().id(), List.of());
    } else if (plain instanceof Expr.LetBound use) {
      return new Use(use.variable().id(), use.evidence());
    } else if (plain instanceof Expr.Global use) {
      return new Use(use.name(), use.evidence());
    }
    return plain instanceof Expr.Method ? plain : new Object();
  }
}
