package io.hmflow.infer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A printed type, up to the names of its variables and the order of its context. */
record CanonicalType(String body, Set<String> context) {
  private static final Pattern VARIABLE = Pattern.compile("\\b(?!forall\\b)[a-z]\\w*");

  static CanonicalType of(String printed) {
    int arrow = printed.indexOf(" => ");
    boolean hasContext = arrow >= 0 && !printed.substring(0, arrow).contains("forall");
    Map<String, String> names = new HashMap<>();
    String body = rename(hasContext ? printed.substring(arrow + " => ".length()) : printed, names);
    Set<String> context = new TreeSet<>();
    if (hasContext) {
      for (String constraint : withoutParentheses(printed.substring(0, arrow)).split(", ", -1)) {
        context.add(rename(constraint, names));
      }
    }
    return new CanonicalType(body, context);
  }

  private static String withoutParentheses(String context) {
    return context.startsWith("(") ? context.substring(1, context.length() - 1) : context;
  }

  private static String rename(String text, Map<String, String> names) {
    Matcher variables = VARIABLE.matcher(text);
    return variables.replaceAll(
        found -> names.computeIfAbsent(found.group(), name -> "t" + names.size()));
  }
}
