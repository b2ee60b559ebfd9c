package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Monitor;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Builds: from sources to the summaries of programs. Each entry point throws {@link Refusal}. */
public final class Builder {
  private final BuildPlan plan;

  private Builder(BuildPlan plan) {
    this.plan = plan;
  }

  /** Analyses files and folders with all that they import, through the cache if there is one. */
  public static Build fromPaths(List<Path> paths, Options options) {
    return fromPaths(paths, options, List.of(), new Monitor());
  }

  /** The same, taking what still holds from earlier builds. */
  public static Build fromPaths(
      List<Path> paths, Options options, List<Build> earlier, Monitor monitor) {
    BundledLibrary library = new BundledLibrary();
    SummaryStore cache =
        options.cache().isPresent()
            ? new Cache(options.cache().get(), library.analyzerBuild())
            : SummaryStore.NONE;
    SummaryStore store = new EarlierBuilds(earlier, library, cache);
    return new Builder(new BuildPlan(options, library, store, monitor, true, false))
        .build(new Inputs(paths, options));
  }

  /** Like {@link #fromPaths}, keeping the Core of every module, the library's too. */
  public static Build withCore(List<Path> paths, Options options) {
    return withCore(paths, options, new Monitor());
  }

  public static Build withCore(List<Path> paths, Options options, Monitor monitor) {
    return new Builder(
            new BuildPlan(options, new BundledLibrary(), SummaryStore.NONE, monitor, true, true))
        .build(new Inputs(paths, options));
  }

  /** Like {@link #fromPaths}, finding imports' summaries in a folder and writing new ones there. */
  public static Build intoFolder(List<Path> paths, Options options, Path output) {
    SummaryFolder folder = new SummaryFolder(output);
    Build build =
        new Builder(
                new BuildPlan(options, new BundledLibrary(), folder, new Monitor(), true, false))
            .build(new Inputs(paths, options));
    for (Assembly program : build.programs()) {
      for (ModuleSummary module : program.modules().values()) {
        if (module.role() == ModuleSummary.Role.LIBRARY) {
          folder.keepLibraryModule(module);
        }
      }
    }
    return build;
  }

  /** Analyses one module against summaries alone. */
  public static ModuleSummary oneModule(
      String file, byte[] content, Collection<ModuleSummary> imports, Options options) {
    return oneModule(file, content, imports, options, new BundledLibrary());
  }

  /** The same, with a library that keeps what it has decoded for earlier modules. */
  public static ModuleSummary oneModule(
      String file,
      byte[] content,
      Collection<ModuleSummary> imports,
      Options options,
      BundledLibrary library) {
    Map<String, ModuleSummary> byName = Linkage.byName(imports);
    SummaryStore store =
        new SummaryStore() {
          @Override
          public Optional<ModuleSummary> standIn(String module) {
            return Optional.ofNullable(byName.get(module));
          }
        };
    Source source = Source.of(file, content, Inputs.settingsOf(options));
    Build build =
        new Builder(new BuildPlan(options, library, store, new Monitor(), false, false))
            .build(List.of(new Input(source, Input.Exposure.NEVER)), List.of());
    if (!build.skippedProblems().isEmpty()) {
      throw new Refusal(build.skippedProblems());
    }
    return build.given().get(0);
  }

  /** Analyses modules of the bundled library from their source. */
  static Build library(List<String> modules, BundledLibrary library) {
    Builder builder =
        new Builder(
            new BuildPlan(
                Options.defaults(), library, SummaryStore.NONE, new Monitor(), false, true));
    return builder.build(discovery -> discovery.discoverLibrary(modules), List.of(), List.of());
  }

  private Build build(Inputs inputs) {
    return build(inputs.sources(), inputs.missing());
  }

  private Build build(List<Input> inputs, List<Problem> earlier) {
    return build(discovery -> discovery.discover(inputs), inputs, earlier);
  }

  private Build build(
      Function<Discovery, List<ModuleNode>> start, List<Input> inputs, List<Problem> earlier) {
    try (Workers pool = new Workers(plan.options().threads())) {
      ImportErrors errors = new ImportErrors();
      List<ModuleNode> given = start.apply(new Discovery(plan, pool, errors));
      ImportGraph graph = new ImportGraph(given, errors);
      if (plan.store() instanceof SummaryFolder && graph.programs().size() > 1) {
        throw new Refusal(
            Problems.unlocated(
                "duplicate-module",
                "these files are several programs, whose modules share names",
                "compile each program into a folder of its own"));
      }
      Map<ModuleNode, Analysed> results = Schedule.run(graph, errors, plan, pool);
      return new BuildResults(results, errors, earlier)
          .assemble(graph, given, inputs, plan.options());
    }
  }
}
