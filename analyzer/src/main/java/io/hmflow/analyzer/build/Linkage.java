package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.Consistency;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Puts a program together from summaries alone. Each entry point throws {@link Refusal}. */
public final class Linkage {
  private Linkage() {}

  /** From the folders that {@code compile} wrote, with the library as it was then. */
  public static Build fromFolders(List<Path> paths, Options options) {
    List<SummaryFolder> folders = paths.stream().map(SummaryFolder::new).toList();
    List<ModuleSummary> summaries = new ArrayList<>();
    folders.forEach(folder -> summaries.addAll(folder.modules()));
    BundledLibrary bundled = new BundledLibrary();
    return link(
        summaries,
        options,
        bundled,
        module ->
            folders.stream()
                .flatMap(folder -> folder.olderLibraryModule(module, bundled).stream())
                .findFirst());
  }

  public static Build fromSummaries(Collection<ModuleSummary> summaries, Options options) {
    return fromSummaries(summaries, options, new BundledLibrary());
  }

  public static Build fromSummaries(
      Collection<ModuleSummary> summaries, Options options, BundledLibrary library) {
    return link(summaries, options, library, module -> Optional.empty());
  }

  private static Build link(
      Collection<ModuleSummary> summaries,
      Options options,
      BundledLibrary bundled,
      Function<String, Optional<ModuleSummary>> olderLibrary) {
    if (summaries.isEmpty()) {
      throw new Refusal(
          Problems.unlocated(
              "usage", "there are no summaries to link", "hmflow compile writes them"));
    }
    Map<String, ModuleSummary> modules = byName(summaries);
    Map<ModuleSummary, Input.Exposure> exposures = new LinkedHashMap<>();
    modules.values().forEach(summary -> exposures.put(summary, Input.Exposure.WITHOUT_MAIN));
    Deque<ModuleSummary> pending = new ArrayDeque<>(modules.values());
    List<ModuleSummary> fromOutside = new ArrayList<>(modules.values());
    while (!pending.isEmpty()) {
      for (String name : pending.remove().provenance().dependencies().keySet()) {
        if (!modules.containsKey(name)) {
          Optional<ModuleSummary> older = olderLibrary.apply(name);
          older.ifPresent(fromOutside::add);
          older
              .or(() -> bundled.summary(name))
              .ifPresent(found -> pending.add(add(modules, found)));
        }
      }
    }
    List<Problem> problems = new ArrayList<>();
    for (ModuleSummary summary : modules.values()) {
      problems.addAll(Staleness.of(summary, name -> Optional.ofNullable(modules.get(name))));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    fromOutside.forEach(summary -> Consistency.checkUses(summary, modules));
    Assembler assembler = new Assembler(options.roots(), exposures);
    Assembly program = assembler.assemble(modules, List.of());
    assembler.finish();
    return new Build(
        List.of(program), List.copyOf(exposures.keySet()), Set.of(), List.of(), options.threads());
  }

  static Map<String, ModuleSummary> byName(Collection<ModuleSummary> summaries) {
    Map<String, ModuleSummary> modules = new TreeMap<>();
    summaries.forEach(summary -> add(modules, summary));
    return modules;
  }

  /** The same summary may be given twice, as when two folders each hold a shared module. */
  private static ModuleSummary add(Map<String, ModuleSummary> modules, ModuleSummary summary) {
    ModuleSummary other = modules.putIfAbsent(summary.name(), summary);
    if (other != null && !other.provenance().equals(summary.provenance())) {
      throw new Refusal(
          Problems.unlocated(
              "duplicate-module",
              "there are two different summaries of " + summary.name(),
              "one was made from " + other.file() + ", and the other from " + summary.file()));
    }
    return summary;
  }
}
