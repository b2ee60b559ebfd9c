package io.hmflow.syntax.project;

import io.hmflow.syntax.SyntaxException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates a condition such as {@code flag(fast) && !os(windows) || impl(ghc >= 8.0)}. */
final class BuildCondition {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d_.*-]+|&&|\\|\\||[\\^<>=]+|\\S");
  private static final int[] COMPILER_VERSION = {9, 0, 2};

  private final Word written;
  private final Map<String, Boolean> flags;
  private final Deque<String> tokens;

  private BuildCondition(Word written, Map<String, Boolean> flags) {
    this.written = written;
    this.flags = flags;
    this.tokens =
        new ArrayDeque<>(
            TOKEN
                .matcher(written.text().toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList());
  }

  /** The flags are named in lower case. */
  static boolean holds(Word written, Map<String, Boolean> flags) {
    BuildCondition condition = new BuildCondition(written, flags);
    boolean value = condition.disjunction(condition::test);
    if (!condition.tokens.isEmpty()) {
      throw condition.malformed();
    }
    return value;
  }

  /** Tests and version ranges combine in the same way. */
  private boolean disjunction(BooleanSupplier atom) {
    boolean value = conjunction(atom);
    while (accept("||")) {
      value |= conjunction(atom);
    }
    return value;
  }

  private boolean conjunction(BooleanSupplier atom) {
    boolean value = negation(atom);
    while (accept("&&")) {
      value &= negation(atom);
    }
    return value;
  }

  private boolean negation(BooleanSupplier atom) {
    if (accept("!")) {
      return !negation(atom);
    }
    if (!accept("(")) {
      return atom.getAsBoolean();
    }
    boolean value = disjunction(atom);
    expect(")");
    return value;
  }

  private boolean test() {
    String name = next();
    if (name.equals("true") || name.equals("false")) {
      return name.equals("true");
    }
    expect("(");
    String subject = next();
    boolean value =
        switch (name) {
          case "os" -> subject.equals("linux");
          case "arch" -> subject.equals("x86_64") || subject.equals("amd64");
          case "flag" -> flag(subject);
          case "impl" ->
              (")".equals(tokens.peek()) || disjunction(this::versionBound))
                  && subject.equals("ghc");
          default -> throw malformed();
        };
    expect(")");
    return value;
  }

  private boolean flag(String name) {
    Boolean value = flags.get(name);
    if (value == null) {
      throw written.error("the flag '" + name + "' is not declared");
    }
    return value;
  }

  private boolean versionBound() {
    String operator = next();
    String text = next();
    boolean isWildcard = text.endsWith(".*");
    int[] version = version(isWildcard ? text.substring(0, text.length() - 2) : text);
    int order = Arrays.compare(COMPILER_VERSION, version);
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "==" -> isWildcard ? agreesOn(version, version.length) : order == 0;
      case "^>=" -> order >= 0 && agreesOn(version, 2);
      default -> throw malformed();
    };
  }

  private static boolean agreesOn(int[] version, int parts) {
    return Arrays.equals(Arrays.copyOf(COMPILER_VERSION, parts), Arrays.copyOf(version, parts));
  }

  private int[] version(String text) {
    try {
      return Arrays.stream(text.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
    } catch (NumberFormatException notAVersion) {
      throw malformed();
    }
  }

  private String next() {
    if (tokens.isEmpty()) {
      throw malformed();
    }
    return tokens.pop();
  }

  private boolean accept(String expected) {
    boolean found = expected.equals(tokens.peek());
    if (found) {
      tokens.pop();
    }
    return found;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw malformed();
    }
  }

  private SyntaxException malformed() {
    return written.error(
        "cannot read the condition '" + written.text() + "'",
        "a condition combines flag(..), os(..), arch(..) and impl(..) with !, && and ||");
  }
}
