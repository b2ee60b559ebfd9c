package io.hmflow.syntax.preprocess;

import java.util.List;
import java.util.Set;

/** Evaluates the integer expression after {@code #if}, by precedence climbing. */
final class Condition {
  /** From the loosest level to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final Set<String> TWO_CHARACTER_OPERATORS =
      Set.of("||", "&&", "==", "!=", "<=", ">=", "<<", ">>");

  private final String text;
  private int offset;

  /** The current token, which is empty at the end. */
  private String token = "";

  private Condition(String text) {
    this.text = text;
  }

  static boolean holds(String written, MacroExpander macros) {
    Condition condition =
        new Condition(macros.expand(new Condition(written).resolveDefined(macros)));
    condition.advance();
    long value = condition.conditional(true);
    condition.expect("");
    return value != 0;
  }

  /** Answers each {@code defined X} first, since X must not be expanded. */
  private String resolveDefined(MacroExpander macros) {
    StringBuilder resolved = new StringBuilder();
    advance();
    while (!token.isEmpty()) {
      if (accept("defined")) {
        boolean parenthesized = accept("(");
        resolved.append(macros.isDefined(advance()) ? "1" : "0");
        if (parenthesized) {
          expect(")");
        }
      } else {
        resolved.append(advance());
      }
      resolved.append(' ');
    }
    return resolved.toString();
  }

  /** An operand is not {@code live} when the operator before it has decided the result already. */
  private long conditional(boolean live) {
    long test = binary(0, live);
    if (!accept("?")) {
      return test;
    }
    long whenTrue = conditional(live && test != 0);
    expect(":");
    long whenFalse = conditional(live && test == 0);
    return test != 0 ? whenTrue : whenFalse;
  }

  private long binary(int level, boolean live) {
    if (level == LEVELS.size()) {
      return unary(live);
    }
    long left = binary(level + 1, live);
    while (LEVELS.get(level).contains(token)) {
      String operator = advance();
      boolean decided = operator.equals(left == 0 ? "&&" : "||");
      long right = binary(level + 1, live && !decided);
      left = live ? apply(operator, left, right) : 0;
    }
    return left;
  }

  private static long apply(String operator, long left, long right) {
    if (right == 0 && (operator.equals("/") || operator.equals("%"))) {
      throw new PreprocessorException("the condition divides by zero");
    }
    return switch (operator) {
      case "||" -> truth(left != 0 || right != 0);
      case "&&" -> truth(left != 0 && right != 0);
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "==" -> truth(left == right);
      case "!=" -> truth(left != right);
      case "<" -> truth(left < right);
      case ">" -> truth(left > right);
      case "<=" -> truth(left <= right);
      case ">=" -> truth(left >= right);
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      default -> left % right;
    };
  }

  private long unary(boolean live) {
    String first = advance();
    return switch (first) {
      case "!" -> truth(unary(live) == 0);
      case "-" -> -unary(live);
      case "+" -> unary(live);
      case "~" -> ~unary(live);
      case "(" -> {
        long value = conditional(live);
        expect(")");
        yield value;
      }
      default -> word(first, live);
    };
  }

  private long word(String word, boolean live) {
    if (Scanning.wordEnd(word, 0) == 0) {
      throw unexpected(word);
    }
    if (Character.isDigit(word.charAt(0))) {
      return number(word);
    }
    if (accept("(")) {
      if (live) {
        throw new PreprocessorException(
            "the macro "
                + word
                + " is not defined; define it with -D'"
                + word
                + "(a,b,c)=1' or the like");
      }
      do {
        conditional(false);
      } while (accept(","));
      expect(")");
    }
    return 0;
  }

  private static long number(String word) {
    int end = word.length();
    while ("uUlL".indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    try {
      return Long.decode(word.substring(0, end));
    } catch (NumberFormatException malformed) {
      throw unexpected(word);
    }
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }

  private boolean accept(String expected) {
    boolean found = token.equals(expected);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected(token);
    }
  }

  private static PreprocessorException unexpected(String found) {
    return new PreprocessorException(
        found.isEmpty()
            ? "the condition is incomplete"
            : "unexpected '" + found + "' in the condition");
  }

  /** Moves to the next token and returns the one that it leaves. */
  private String advance() {
    String left = token;
    int start = Scanning.skipWhitespace(text, offset);
    offset = Scanning.wordEnd(text, start);
    if (offset == start && start < text.length()) {
      boolean isPair =
          start + 2 <= text.length()
              && TWO_CHARACTER_OPERATORS.contains(text.substring(start, start + 2));
      offset += isPair ? 2 : 1;
    }
    token = text.substring(start, offset);
    return left;
  }
}
