package io.hmflow.cli.lsp;

import io.hmflow.api.Finding;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.SourceModule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One analysis, with the texts that it is about. What is costly is worked out on first use. */
final class Snapshot {
  private final Program program;
  private final Set<Rule> rules;
  private final Map<Path, String> names = new HashMap<>();
  private final Map<String, Text> texts = new HashMap<>();
  private @Nullable List<Finding> findings;
  private @Nullable Expressions expressions;
  private @Nullable CallLinks callLinks;

  Snapshot(Program program, Set<Rule> rules, Documents documents) {
    this.program = program;
    this.rules = rules;
    for (SourceModule module : program.modules()) {
      Path file = Path.of(module.file()).toAbsolutePath().normalize();
      names.put(file, module.file());
      texts.put(module.file(), documents.textOf(file));
    }
  }

  Program program() {
    return program;
  }

  Set<Path> files() {
    return names.keySet();
  }

  /** The file's name in locations, if it is one of the modules. */
  Optional<String> nameOf(Path file) {
    return Optional.ofNullable(names.get(file));
  }

  /** The text of each module, by its file's name in locations. */
  Map<String, Text> texts() {
    return texts;
  }

  Optional<String> contentOf(Path file) {
    return nameOf(file).map(texts::get).map(Text::content);
  }

  List<Finding> findings() {
    if (findings == null) {
      findings = program.findings(rules);
    }
    return findings;
  }

  Expressions expressions() {
    if (expressions == null) {
      expressions = new Expressions(program.expressions());
    }
    return expressions;
  }

  CallLinks callLinks() {
    if (callLinks == null) {
      callLinks = new CallLinks(this);
    }
    return callLinks;
  }
}
