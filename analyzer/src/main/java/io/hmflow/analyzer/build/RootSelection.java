package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.flow.summary.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Decides where a program is entered. */
final class RootSelection {
  static final String MAIN_MODULE = "Main";

  private static final Name MAIN = new Name(MAIN_MODULE, "main");

  private final Map<String, ModuleSummary> modules;
  private final List<ModuleSummary> libraries = new ArrayList<>();
  private final Set<Name> run = new TreeSet<>();
  private final Set<Name> exposed = new TreeSet<>();

  RootSelection(Map<String, ModuleSummary> modules) {
    this.modules = modules;
  }

  /** {@code main} if the module has it, and otherwise its exports. */
  static Roots ofModule(ModuleSummary module, Map<String, ModuleSummary> modules) {
    RootSelection selection = new RootSelection(modules);
    selection.addModule(module);
    return selection.roots();
  }

  static boolean hasMain(ModuleSummary module) {
    return module.name().equals(MAIN_MODULE) && binds(module, MAIN);
  }

  void addMain() {
    ModuleSummary main = modules.get(MAIN_MODULE);
    if (main != null && hasMain(main)) {
      run.add(MAIN);
    }
  }

  /** Adds a module or a qualified binding, and says whether this program has it. */
  boolean addNamed(String root) {
    ModuleSummary whole = modules.get(root);
    if (whole != null) {
      addModule(whole);
      return true;
    }
    for (ModuleSummary module : modules.values()) {
      String prefix = module.name() + ".";
      Name name = new Name(module.name(), root.substring(Math.min(prefix.length(), root.length())));
      if (root.startsWith(prefix) && binds(module, name)) {
        (name.equals(MAIN) ? run : exposed).add(name);
        return true;
      }
    }
    return false;
  }

  void addModule(ModuleSummary module) {
    if (hasMain(module)) {
      run.add(MAIN);
      return;
    }
    List<Name> exports = module.moduleInterface().exportedBindings();
    if (exports.isEmpty() && module.name().equals(MAIN_MODULE)) {
      addEntriesOfScript(module);
    }
    for (Name export : exports) {
      ModuleSummary home = modules.get(export.module());
      if (home != null && home.role() == ModuleSummary.Role.USER && binds(home, export)) {
        exposed.add(export);
      }
    }
    libraries.add(module);
  }

  /**
   * Nothing can import a file without a header. If it has no {@code main} either, it is entered at
   * the bindings that its own code does not lead to.
   */
  private void addEntriesOfScript(ModuleSummary script) {
    Set<Name> written = new LinkedHashSet<>();
    script.sourceMap().bindings().forEach(binding -> written.add(binding.owner()));
    Set<Name> used = new HashSet<>();
    written.forEach(binding -> addUsed(binding, script, used));
    Set<Name> entered = new HashSet<>();
    written.stream()
        .filter(binding -> !used.contains(binding))
        .forEach(entry -> addUsed(entry, script, entered));
    written.removeAll(entered);
    exposed.addAll(written);
  }

  private static void addUsed(Name user, ModuleSummary module, Set<Name> used) {
    for (Piece.Use use : module.piece(user).uses()) {
      Name binding = use.binding();
      if (binding.module().equals(module.name()) && !binding.equals(user) && used.add(binding)) {
        addUsed(binding, module, used);
      }
    }
  }

  Roots roots() {
    exposed.addAll(new UsableInstances(libraries, modules).methods());
    for (ModuleSummary module : modules.values()) {
      exposed.addAll(module.foreignExports());
    }
    return new Roots(List.copyOf(run), List.copyOf(exposed));
  }

  private static boolean binds(ModuleSummary module, Name name) {
    return Collections.binarySearch(module.bindings(), name) >= 0;
  }
}
