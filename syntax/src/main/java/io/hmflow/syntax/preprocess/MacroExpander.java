package io.hmflow.syntax.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the defined macros and expands their uses. It also drops C comments and line continuations.
 */
final class MacroExpander {
  private static final int MAXIMUM_DEPTH = 200;

  private final Map<String, Macro> macros = new HashMap<>();

  /** The macros being expanded. A traditional preprocessor allows no recursion. */
  private final Set<String> active = new HashSet<>();

  private final Budget budget;
  private int depth;

  /** The text from {@code start} up to {@code end} is to read as {@code text}. */
  record Replacement(int start, int end, String text) {}

  /**
   * The replacements in one line, and its end, which arguments and comments may push to a later
   * line.
   */
  record Line(List<Replacement> replacements, int end) {}

  MacroExpander(Budget budget) {
    this.budget = budget;
  }

  void define(Macro macro) {
    macros.put(macro.name(), macro);
  }

  void undefine(String name) {
    macros.remove(name);
  }

  boolean isDefined(String name) {
    return macros.containsKey(name);
  }

  Line expandLine(String text, int start) {
    List<Replacement> replacements = new ArrayList<>();
    int offset = start;
    while (offset < text.length() && text.charAt(offset) != '\n') {
      int wordEnd = Scanning.wordEnd(text, offset);
      Replacement found =
          wordEnd > offset ? invocation(text, offset, wordEnd) : deletion(text, offset);
      if (found != null) {
        replacements.add(found);
        offset = found.end();
      } else {
        offset = wordEnd > offset ? wordEnd : Scanning.quotedEnd(text, offset);
      }
    }
    return new Line(replacements, offset);
  }

  /** Expands a text that has no line feed. */
  String expand(String text) {
    if (++depth > MAXIMUM_DEPTH) {
      throw new PreprocessorException(
          "macros are nested deeper than the limit of " + MAXIMUM_DEPTH);
    }
    budget.spend(text.length() + 1L);
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Replacement replacement : expandLine(text, 0).replacements()) {
      result.append(text, copied, replacement.start()).append(replacement.text());
      copied = replacement.end();
    }
    depth--;
    return result.append(text, copied, text.length()).toString();
  }

  private static @Nullable Replacement deletion(String text, int start) {
    if (text.startsWith("\\\n", start)) {
      return new Replacement(start, start + 2, "");
    }
    return text.startsWith("/*", start)
        ? new Replacement(start, Scanning.cCommentEnd(text, start), "")
        : null;
  }

  private @Nullable Replacement invocation(String text, int start, int nameEnd) {
    Macro macro = macros.get(text.substring(start, nameEnd));
    if (macro == null) {
      return null;
    }
    int open = Scanning.skipBlanks(text, nameEnd);
    boolean hasArguments = text.startsWith("(", open);
    Macro aliased = macro.functionLike() ? null : macros.get(macro.body());
    if (hasArguments && aliased != null && aliased.functionLike()) {
      macro = aliased;
    }
    if (!macro.functionLike()) {
      return new Replacement(start, nameEnd, instantiate(macro, List.of()));
    }
    if (!hasArguments) {
      return null;
    }
    List<String> arguments = new ArrayList<>();
    int end = readArguments(macro, text, open, arguments);
    return new Replacement(start, end, instantiate(macro, arguments));
  }

  private int readArguments(Macro macro, String text, int open, List<String> arguments) {
    int nesting = 0;
    int argumentStart = open + 1;
    for (int offset = argumentStart;
        offset < text.length();
        offset = Scanning.quotedEnd(text, offset)) {
      char current = text.charAt(offset);
      if (nesting == 0 && (current == ',' || current == ')')) {
        arguments.add(
            expand(text.substring(argumentStart, offset).replace("\\\n", "").replace('\n', ' ')));
        argumentStart = offset + 1;
      }
      if (current == '(') {
        nesting++;
      } else if (current == ')' && nesting-- == 0) {
        return offset + 1;
      }
    }
    throw new PreprocessorException(
        "the arguments of the macro " + macro.name() + " have no closing ')'");
  }

  private String instantiate(Macro macro, List<String> arguments) {
    int expected = macro.parameters().size();
    int given =
        expected == 0 && arguments.size() == 1 && arguments.get(0).isBlank() ? 0 : arguments.size();
    if (given != expected) {
      throw new PreprocessorException(
          "the macro "
              + macro.name()
              + " takes "
              + expected
              + " arguments, but has "
              + given
              + " here");
    }
    if (!active.add(macro.name())) {
      throw new PreprocessorException("the macro " + macro.name() + " expands to itself");
    }
    String expansion = expand(macro.substitute(arguments, budget));
    active.remove(macro.name());
    return expansion;
  }
}
