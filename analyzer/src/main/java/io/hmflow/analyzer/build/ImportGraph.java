package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Orders modules after their imports, and sorts them into programs. A program has one module of
 * each name, so a folder with several {@code Main}s is several programs, which may share modules.
 */
final class ImportGraph {
  private final ImportErrors errors;
  private final Set<ModuleNode> ordered = new LinkedHashSet<>();
  private final Set<ModuleNode> path = new LinkedHashSet<>();
  private final List<Map<String, ModuleNode>> programs = new ArrayList<>();

  /** Cuts the imports that close a cycle, and reports them. */
  ImportGraph(List<ModuleNode> given, ImportErrors errors) {
    this.errors = errors;
    given.forEach(this::order);
    Set<ModuleNode> imported = new HashSet<>();
    for (ModuleNode module : ordered) {
      imported.addAll(module.imports().values());
    }
    for (ModuleNode module : given) {
      if (!imported.contains(module)) {
        place(module);
      }
    }
  }

  /** Every module, after those that it imports. */
  Set<ModuleNode> modules() {
    return ordered;
  }

  List<Map<String, ModuleNode>> programs() {
    return programs;
  }

  private void order(ModuleNode module) {
    if (ordered.contains(module)) {
      return;
    }
    path.add(module);
    for (Iterator<ModuleNode> each = module.imports().values().iterator(); each.hasNext(); ) {
      ModuleNode imported = each.next();
      if (path.contains(imported)) {
        each.remove();
        Stream<ModuleNode> loop = path.stream().dropWhile(step -> step != imported);
        errors.cycle(
            module, Stream.concat(loop, Stream.of(imported)).map(ModuleNode::name).toList());
      } else {
        order(imported);
      }
    }
    path.remove(module);
    ordered.add(module);
  }

  /** Puts a module that nothing imports, with its imports, in the first program that has room. */
  private void place(ModuleNode root) {
    for (Map<String, ModuleNode> program : programs) {
      Map<String, ModuleNode> added = new LinkedHashMap<>();
      if (fits(root, program, added)) {
        program.putAll(added);
        return;
      }
    }
    Map<String, ModuleNode> program = new LinkedHashMap<>();
    fill(program, root, new HashSet<>());
    programs.add(program);
  }

  private static boolean fits(
      ModuleNode module, Map<String, ModuleNode> program, Map<String, ModuleNode> added) {
    ModuleNode present = program.getOrDefault(module.name(), added.get(module.name()));
    if (present != null) {
      return present == module;
    }
    added.put(module.name(), module);
    return module.imports().values().stream().allMatch(next -> fits(next, program, added));
  }

  private void fill(Map<String, ModuleNode> program, ModuleNode module, Set<ModuleNode> visited) {
    if (!visited.add(module)) {
      return;
    }
    program.putIfAbsent(module.name(), module);
    for (ModuleNode imported : module.imports().values()) {
      ModuleNode other = program.getOrDefault(imported.name(), imported);
      if (other != imported && !visited.contains(imported)) {
        // Blame the user's module, since nobody can change the library's imports.
        boolean isOwn = module.role() != ModuleSummary.Role.LIBRARY;
        errors.clash(isOwn ? module : other, imported, other);
      }
      fill(program, imported, visited);
    }
  }
}
