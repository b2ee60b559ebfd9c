package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.cli.arguments.Usage;
import java.util.List;

/** Every command, by name. Only the one that is asked for is loaded. */
final class CommandTable {
  private static final List<String> NAMES =
      List.of(
          "analyze",
          "types",
          "why",
          "check",
          "compile",
          "link",
          "compare",
          "run",
          "lsp",
          "completion");

  private CommandTable() {}

  /** The command of the usage's name, which declares its parameters there. */
  static Subcommand create(Usage usage) {
    return switch (usage.name()) {
      case "analyze" -> new AnalyzeCommand(usage);
      case "types" -> new TypesCommand(usage);
      case "why" -> new WhyCommand(usage);
      case "check" -> new CheckCommand(usage);
      case "compile" -> new CompileCommand(usage);
      case "link" -> new LinkCommand(usage);
      case "compare" -> new CompareCommand(usage);
      case "run" -> new RunCommand(usage);
      case "lsp" -> new LspCommand(usage);
      case "completion" -> new CompletionCommand(usage);
      default ->
          throw new Refusal(
              Problems.unlocated(
                  "usage",
                  "unknown command `" + usage.name() + "`",
                  "the commands are " + String.join(", ", NAMES)));
    };
  }

  static List<Usage> usages() {
    List<Usage> usages = NAMES.stream().map(Usage::new).toList();
    usages.forEach(CommandTable::create);
    return usages;
  }
}
