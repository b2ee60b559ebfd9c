package io.hmflow.cli.arguments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes help. */
public final class Help {
  private static final int WIDTH = 90;

  private Help() {}

  public static String overview(String summary, List<Usage> commands) {
    Map<String, String> rows = new LinkedHashMap<>();
    commands.forEach(command -> rows.put(command.name(), command.summary()));
    return "Usage: hmflow [--help] [--version] COMMAND\n"
        + summary
        + "\n\nCommands:\n"
        + table(rows)
        + "\n`hmflow COMMAND --help` lists a command's options, with an example.\n";
  }

  public static String of(Usage usage) {
    StringBuilder text = new StringBuilder("Usage: hmflow " + usage.name() + " [OPTION...]");
    Map<String, String> rows = new LinkedHashMap<>();
    for (Parameter<?> positional : usage.positionals()) {
      String label = positional.label() + (usage.repeats(positional) ? "..." : "");
      text.append(' ').append(positional.isRequired() ? label : "[" + label + "]");
      rows.put(label, positional.help());
    }
    for (Parameter<?> option : usage.options()) {
      String spelling = (String.join(", ", option.names()) + " " + option.label()).strip();
      text.append(option.isRequired() ? " " + spelling : "");
      if (!option.help().isEmpty()) {
        rows.put(spelling, option.help());
      }
    }
    text.append('\n').append(usage.summary()).append("\n\n").append(table(rows)).append('\n');
    usage.closingLines().forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  private static String table(Map<String, String> rows) {
    int indent = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 3;
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (term, meaning) -> {
          StringBuilder line =
              new StringBuilder("  " + term + " ".repeat(indent - 2 - term.length()));
          for (String word : meaning.split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
              text.append(line).append('\n');
              line = new StringBuilder(" ".repeat(indent));
            }
            line.append(' ').append(word);
          }
          text.append(line).append('\n');
        });
    return text.toString();
  }
}
