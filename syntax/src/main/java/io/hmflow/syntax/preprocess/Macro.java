package io.hmflow.syntax.preprocess;

import java.util.ArrayList;
import java.util.List;

/** A macro. One that is {@code functionLike} is expanded only where arguments follow its name. */
record Macro(String name, boolean functionLike, List<String> parameters, String body) {
  /** An empty comment: it parts two words while arguments are put in, and then joins them. */
  static final String JOINT = "/**/";

  /** Reads what follows {@code #define}. */
  static Macro parse(String definition) {
    int nameEnd = Scanning.wordEnd(definition, 0);
    if (nameEnd == 0) {
      throw new PreprocessorException("a macro definition must start with a name");
    }
    String name = definition.substring(0, nameEnd);
    if (!definition.startsWith("(", nameEnd)) {
      return new Macro(name, false, List.of(), definition.substring(nameEnd).strip());
    }
    int close = definition.indexOf(')', nameEnd);
    if (close < 0) {
      throw new PreprocessorException(
          "the parameters of the macro " + name + " have no closing ')'");
    }
    String written = definition.substring(nameEnd + 1, close);
    List<String> parameters = new ArrayList<>();
    if (!written.isBlank()) {
      for (String parameter : written.split(",", -1)) {
        parameters.add(parameter.strip());
      }
    }
    return new Macro(name, true, List.copyOf(parameters), definition.substring(close + 1).strip());
  }

  /** Reads what follows {@code -D}. */
  static Macro parseFlag(String flag) {
    int equals = flag.indexOf('=');
    return parse(
        equals < 0 ? flag + " 1" : flag.substring(0, equals) + " " + flag.substring(equals + 1));
  }

  /**
   * The body with arguments for parameters, inside strings too, as a traditional preprocessor has
   * it.
   */
  String substitute(List<String> arguments, Budget budget) {
    StringBuilder result = new StringBuilder();
    int offset = 0;
    while (offset < body.length()) {
      int end = Math.max(offset + 1, Scanning.wordEnd(body, offset));
      String word = body.substring(offset, end);
      int parameter = parameters.indexOf(word);
      String replacement = parameter < 0 ? word : arguments.get(parameter);
      budget.spend(replacement.length() + 1);
      result.append(replacement);
      offset = end;
    }
    return result.toString().replace(JOINT, "");
  }
}
