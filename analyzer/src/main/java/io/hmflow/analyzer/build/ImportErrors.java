package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.api.Problem;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Import;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The errors in a build's import graph, each placed at an import of the module that has it. */
final class ImportErrors {
  private final Map<ModuleNode, List<Problem>> problems = new HashMap<>();

  List<Problem> of(ModuleNode module) {
    return problems.getOrDefault(module, List.of());
  }

  void missing(ModuleNode importer, String name) {
    String path = name.replace('.', '/');
    add(
        importer,
        name,
        "missing-module",
        "cannot find module `" + name + "`",
        "it is not bundled, and there is no " + path + ".hs beside the given files or under -i DIR",
        "if it belongs to another package, write the types, classes, instances and signatures that"
            + " you use, without bodies, in the stub file "
            + path
            + Source.STUB_EXTENSION);
  }

  void misnamed(ModuleNode importer, String name, ModuleNode found) {
    add(
        importer,
        name,
        "missing-module",
        "cannot find module `" + name + "`: " + found.file() + " holds `" + found.name() + "`");
  }

  /** {@code cycle} starts and ends with the module that {@code importer} imports. */
  void cycle(ModuleNode importer, List<String> cycle) {
    add(
        importer,
        cycle.get(0),
        "import-cycle",
        "import cycle: " + String.join(" imports ", cycle),
        "mutually recursive modules are not supported; move what they share to a module of its own");
  }

  void clash(ModuleNode importer, ModuleNode module, ModuleNode other) {
    add(
        importer,
        module.name(),
        "duplicate-module",
        "this program has two modules named `" + module.name() + "`",
        "one is " + module.file() + ", and the other is " + other.file());
  }

  private void add(
      ModuleNode importer, String imported, String code, String message, String... notes) {
    List<Problem> own = problems.computeIfAbsent(importer, unused -> new ArrayList<>());
    Source source = importer.source();
    Optional<ModuleSyntax> syntax = source == null ? Optional.empty() : source.haskell().tree();
    if (source == null || syntax.isEmpty()) {
      own.add(
          Problems.unlocated(code, "in the imports of " + importer.name() + ": " + message, notes));
      return;
    }
    Span span = syntax.get().name().span();
    for (Import declaration : syntax.get().imports()) {
      if (declaration.module().text().equals(imported)) {
        span = declaration.module().span();
        break;
      }
    }
    own.addAll(source.problems(List.of(new Diagnostic(span, code, message, notes))));
  }
}
