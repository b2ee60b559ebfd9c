package io.hmflow.cli.arguments;

import java.util.ArrayList;
import java.util.List;

/**
 * What one command takes. The command declares its parameters here, and reads them after parsing.
 */
public final class Usage {
  private final String name;
  private final List<Parameter<?>> options = new ArrayList<>();
  private final List<Parameter<?>> positionals = new ArrayList<>();
  private final Parameter<String> help;
  private boolean lastPositionalRepeats;
  private String summary = "";
  private List<String> closingLines = List.of();

  public Usage(String name) {
    this.name = name;
    this.help = flag("-h --help", "Show this help.");
  }

  /** The help's first line, and those at its end. */
  public void describe(String firstLine, String... lastLines) {
    summary = firstLine;
    closingLines = List.of(lastLines);
  }

  /** {@code names} are separated by spaces. One without help is hidden. */
  public Parameter<String> flag(String names, String description) {
    return option(names, "", Converter.text(), description);
  }

  public <T> Parameter<T> option(
      String names, String label, Converter<T> converter, String description) {
    Parameter<T> option =
        new Parameter<>(List.of(names.split(" ", -1)), label, converter, description);
    options.add(option);
    return option;
  }

  public <T> Parameter<T> positional(String label, Converter<T> converter, String description) {
    Parameter<T> positional = new Parameter<>(List.of(), label, converter, description);
    positionals.add(positional);
    return positional;
  }

  /** Takes all the positional arguments that are left. */
  public <T> Parameter<T> remaining(String label, Converter<T> converter, String description) {
    lastPositionalRepeats = true;
    return positional(label, converter, description);
  }

  public String name() {
    return name;
  }

  public boolean asksForHelp() {
    return help.isGiven();
  }

  String summary() {
    return summary;
  }

  List<String> closingLines() {
    return closingLines;
  }

  List<Parameter<?>> options() {
    return options;
  }

  List<Parameter<?>> positionals() {
    return positionals;
  }

  boolean repeats(Parameter<?> parameter) {
    return lastPositionalRepeats && parameter == positionals.get(positionals.size() - 1);
  }
}
