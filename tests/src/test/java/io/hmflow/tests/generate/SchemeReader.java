package io.hmflow.tests.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the types in {@link Library}: {@code Monad f, Monoid a => (a -> f b) -> [a]}. */
final class SchemeReader {
  private static final Pattern TOKEN =
      Pattern.compile("\\(->\\)|\\(,\\)|\\(\\)|\\[]|\\w+|[-=]>|\\S");
  private static final Set<String> ENDS = Set.of("->", "=>", ")", "]", ",");

  private final Deque<String> tokens;

  private SchemeReader(String text) {
    tokens = new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
  }

  /** The type, quantified over all its variables. */
  static Scheme read(String text) {
    SchemeReader reader = new SchemeReader(text);
    List<Type> context = new ArrayList<>();
    Type body = reader.type();
    while (reader.accept(",") || reader.accept("=>")) {
      context.add(body);
      body = reader.type();
    }
    List<String> variables =
        body.parts().filter(Type::isVariable).map(Type::head).distinct().toList();
    return new Scheme(variables, context, body);
  }

  private Type type() {
    Type applied = atom();
    while (!tokens.isEmpty() && !ENDS.contains(tokens.peek())) {
      applied = applied.applyTo(List.of(atom()));
    }
    return accept("->") ? Type.of(Type.ARROW, applied, type()) : applied;
  }

  private Type atom() {
    String token = tokens.remove();
    if (!token.equals("(") && !token.equals("[")) {
      return Type.of(token);
    }
    Type inside = type();
    Type whole = accept(",") ? Type.of(Type.PAIR, inside, type()) : inside;
    return tokens.remove().equals("]") ? Type.of(Type.LIST, whole) : whole;
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }
}
