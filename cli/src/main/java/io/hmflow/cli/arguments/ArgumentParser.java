package io.hmflow.cli.arguments;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Fills in a command's parameters. A value follows its option as the next argument, after {@code
 * =}, or, for a one-letter option, directly, as in GHC's {@code -XCPP}. {@code --} ends the
 * options.
 */
public final class ArgumentParser {
  private final Usage usage;
  private final Deque<String> arguments;
  private int nextPositional;

  private ArgumentParser(Usage usage, List<String> arguments) {
    this.usage = usage;
    this.arguments = new ArrayDeque<>(arguments);
  }

  /** Throws {@link Refusal} on misuse. */
  public static void parse(Usage usage, List<String> arguments) {
    new ArgumentParser(usage, arguments).parse();
  }

  private void parse() {
    boolean takesOptions = true;
    while (!arguments.isEmpty()) {
      String argument = arguments.remove();
      if (takesOptions && argument.equals("--")) {
        takesOptions = false;
      } else if (takesOptions && argument.length() > 1 && argument.startsWith("-")) {
        option(argument);
      } else {
        positional(argument);
      }
    }
    if (!usage.asksForHelp()) {
      requireAll(usage.positionals());
      requireAll(usage.options());
    }
  }

  private void option(String argument) {
    boolean isLong = argument.startsWith("--");
    int equals = argument.indexOf('=');
    int nameEnd = isLong ? (equals < 0 ? argument.length() : equals) : 2;
    Parameter<?> option = named(argument.substring(0, nameEnd), argument);
    boolean hasValue = nameEnd < argument.length();
    if (!option.takesValue()) {
      if (hasValue) {
        throw misuse(option.title() + " takes no value");
      }
      option.accept("");
    } else if (hasValue) {
      give(option, argument.substring(equals == nameEnd ? nameEnd + 1 : nameEnd));
    } else if (arguments.isEmpty() || arguments.element().startsWith("--")) {
      throw misuse(option.title() + " needs a " + option.label());
    } else {
      give(option, arguments.remove());
    }
  }

  private Parameter<?> named(String name, String argument) {
    for (Parameter<?> option : usage.options()) {
      if (option.names().contains(name)) {
        return option;
      }
    }
    throw misuse("unknown option `" + argument + "`");
  }

  private void positional(String argument) {
    if (nextPositional == usage.positionals().size()) {
      throw misuse("unexpected argument `" + argument + "`");
    }
    Parameter<?> parameter = usage.positionals().get(nextPositional);
    give(parameter, argument);
    nextPositional += usage.repeats(parameter) ? 0 : 1;
  }

  private void give(Parameter<?> parameter, String text) {
    try {
      parameter.accept(text);
    } catch (IllegalArgumentException wrong) {
      throw misuse(parameter.title() + " must be " + wrong.getMessage() + ", not `" + text + "`");
    }
  }

  private void requireAll(List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.isRequired() && !parameter.isGiven()) {
        throw misuse(parameter.title() + " is missing");
      }
    }
  }

  private Refusal misuse(String message) {
    return new Refusal(
        Problems.unlocated("usage", message, "see `hmflow " + usage.name() + " --help`"));
  }
}
