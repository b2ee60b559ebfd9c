package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Monitor;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.infer.HaskellChecker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Follows imports from the given sources, scanning files in parallel, into an import graph. */
final class Discovery {
  // Parsing ahead keeps every core busy in a small build. In a large one, keeping the trees until
  // their turn would cost more than reading each header twice.
  private static final int BYTES_TO_PARSE_AHEAD = 500_000;

  private final BuildPlan plan;
  private final Workers pool;
  private final Scanner scanner;
  private final ImportErrors errors;
  private final Map<Path, CompletableFuture<ModuleNode>> files = new HashMap<>();
  private final Map<String, Optional<CompletableFuture<ModuleNode>>> library = new HashMap<>();
  private final Map<String, Optional<CompletableFuture<ModuleNode>>> standIns = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Set<ModuleNode> followed = new HashSet<>();
  private long bytesFound;

  /** An import whose module may still be being scanned. */
  private record Pending(ModuleNode importer, String name, CompletableFuture<ModuleNode> module) {}

  Discovery(BuildPlan plan, Workers pool, ImportErrors errors) {
    this.plan = plan;
    this.pool = pool;
    this.scanner = new Scanner(plan.store());
    this.errors = errors;
  }

  /** The node of each input, in their order. */
  List<ModuleNode> discover(List<Input> inputs) {
    List<CompletableFuture<ModuleNode>> scans = new ArrayList<>();
    for (Input input : inputs) {
      Source source = input.source();
      CompletableFuture<ModuleNode> scan = startScan(source, Optional.empty());
      files.put(keyOf(Path.of(source.file())), scan);
      scans.add(scan);
    }
    if (!plan.readsLibrarySource() && !inputs.get(0).source().isCalculus()) {
      preload("Prelude", new HashSet<>());
    }
    List<ModuleNode> given = new ArrayList<>();
    for (CompletableFuture<ModuleNode> scan : scans) {
      given.add(pool.await(scan));
    }
    followAll(given);
    return given;
  }

  /** Reads what nearly every program needs, while this thread would only wait for the parser. */
  private void preload(String module, Set<String> seen) {
    Optional<ModuleSummary> summary =
        seen.add(module) ? plan.library().summary(module) : Optional.empty();
    if (summary.isPresent()) {
      summary.get().moduleInterface();
      for (String imported : summary.get().imports()) {
        preload(imported, seen);
      }
    }
  }

  /** The nodes of these library modules. */
  List<ModuleNode> discoverLibrary(List<String> names) {
    List<ModuleNode> modules = new ArrayList<>();
    for (String name : names) {
      modules.add(pool.await(inLibrary(name).orElseThrow()));
    }
    followAll(modules);
    return modules;
  }

  private void followAll(List<ModuleNode> given) {
    ImportSearch search = new ImportSearch(plan.searchesFiles() ? given : List.of());
    for (ModuleNode module : given) {
      follow(module, search);
    }
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      ModuleNode module = pool.await(next.module());
      if (module.name().equals(next.name()) || isUnreadable(module)) {
        next.importer().imports().put(next.name(), module);
        follow(module, search);
      } else {
        errors.misnamed(next.importer(), next.name(), module);
      }
    }
  }

  private static boolean isUnreadable(ModuleNode module) {
    return module.name().equals(module.file());
  }

  private void follow(ModuleNode module, ImportSearch search) {
    if (!followed.add(module)) {
      return;
    }
    Source source = module.source();
    Settings settings =
        source == null || !plan.searchesFiles()
            ? Inputs.settingsOf(plan.options())
            : source.settings().searchingFirst(ImportSearch.rootOf(module));
    for (String name : module.importNames()) {
      Optional<CompletableFuture<ModuleNode>> found =
          module.role() == ModuleSummary.Role.LIBRARY
              ? inLibrary(name)
              : resolve(name, settings, search);
      if (found.isPresent()) {
        pending.add(new Pending(module, name, found.get()));
      } else {
        errors.missing(module, name);
      }
    }
    if (mayUseWiredInModules(module)) {
      for (String name : HaskellChecker.wiredInModules()) {
        inLibrary(name).ifPresent(found -> pending.add(new Pending(module, name, found)));
      }
    }
  }

  /** The Prelude's own modules must import what they use, or they would all import each other. */
  private static boolean mayUseWiredInModules(ModuleNode module) {
    boolean isOfPrelude =
        module.role() == ModuleSummary.Role.LIBRARY && module.name().startsWith("Prelude");
    return !isOfPrelude && !module.file().endsWith(Source.CALCULUS_EXTENSION);
  }

  private Optional<CompletableFuture<ModuleNode>> resolve(
      String name, Settings settings, ImportSearch search) {
    if (plan.searchesFiles()) {
      Optional<Path> file = search.find(name, settings);
      if (file.isPresent()) {
        return Optional.of(
            files.computeIfAbsent(
                keyOf(file.get()), unused -> scanFile(file.get(), settings, name)));
      }
    }
    return standIns
        .computeIfAbsent(
            name,
            unused -> plan.store().standIn(name).map(Discovery::ready).or(() -> generated(name)))
        .or(() -> inLibrary(name));
  }

  private Optional<CompletableFuture<ModuleNode>> generated(String name) {
    return PackageInputs.generatedModule(name).map(source -> startScan(source, Optional.of(name)));
  }

  private CompletableFuture<ModuleNode> scanFile(Path file, Settings settings, String name) {
    try {
      return startScan(Source.read(file, settings, plan.options()), Optional.of(name));
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("read", file, failure));
    }
  }

  private Optional<CompletableFuture<ModuleNode>> inLibrary(String name) {
    return library.computeIfAbsent(
        name,
        unused -> {
          Optional<ModuleSummary> summary =
              plan.readsLibrarySource() ? Optional.empty() : plan.library().summary(name);
          return summary.isPresent()
              ? summary.map(Discovery::ready)
              : plan.library().source(name).map(source -> startScan(source, Optional.of(name)));
        });
  }

  private CompletableFuture<ModuleNode> startScan(Source source, Optional<String> importedAs) {
    plan.monitor().foundModule();
    bytesFound += source.size();
    boolean parsesWhole = bytesFound <= BYTES_TO_PARSE_AHEAD;
    return CompletableFuture.supplyAsync(
        () ->
            plan.monitor()
                .time(Monitor.Phase.PARSE, () -> scanner.scan(source, importedAs, parsesWhole)),
        pool);
  }

  private static CompletableFuture<ModuleNode> ready(ModuleSummary summary) {
    return CompletableFuture.completedFuture(ModuleNode.of(summary));
  }

  private static Path keyOf(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
