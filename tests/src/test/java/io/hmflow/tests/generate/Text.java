package io.hmflow.tests.generate;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Haskell. Every type, pattern and expression is an atom or is in brackets. */
final class Text {
  private static final Pattern OPERATOR = Pattern.compile("\\(\\p{Punct}+\\)");

  private Text() {}

  /** An application, with tuples, list types and operators in their usual forms. */
  static String apply(String head, List<String> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    if (head.equals(Type.LIST)) {
      return "[" + arguments.get(0) + "]";
    }
    if (arguments.size() == 2 && OPERATOR.matcher(head).matches()) {
      String operator = head.equals(Type.PAIR) ? "," : " " + head.substring(1, head.length() - 1);
      return "(" + arguments.get(0) + operator + " " + arguments.get(1) + ")";
    }
    return "(" + head + " " + String.join(" ", arguments) + ")";
  }

  static String annotated(String text, Type type) {
    return "(" + text + " :: " + bare(type.toString()) + ")";
  }

  /** A type without its outer brackets, unless they may be those of a tuple or an operator. */
  static String bare(String type) {
    boolean isBracketed = type.startsWith("(") && type.contains(" ") && !type.contains(",");
    return isBracketed ? type.substring(1, type.length() - 1) : type;
  }

  static String context(List<Type> constraints) {
    return constraints.isEmpty()
        ? ""
        : constraints.stream()
            .map(constraint -> bare(constraint.toString()))
            .collect(Collectors.joining(", ", "(", ") => "));
  }

  static String block(List<String> items) {
    return "{ " + String.join("; ", items) + " }";
  }

  static String caseOf(String scrutinee, List<String> alternatives) {
    return "(case " + scrutinee + " of " + block(alternatives) + ")";
  }

  static String let(List<String> declarations, String body) {
    return "(let " + block(declarations) + " in " + body + ")";
  }

  /** A variable where a declaration binds it. */
  static String binder(String variable) {
    return Type.isHigherKinded(variable) ? "(" + variable + " :: * -> *)" : variable;
  }
}
