package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The summaries of builds that the caller still holds, in front of another store. */
final class EarlierBuilds implements SummaryStore {
  private final Map<String, Set<ModuleSummary>> byFile = new HashMap<>();
  private final BundledLibrary library;
  private final SummaryStore behind;

  /** Of two summaries that fit a source, the one from the first build is offered. */
  EarlierBuilds(List<Build> builds, BundledLibrary library, SummaryStore behind) {
    this.library = library;
    this.behind = behind;
    for (Build build : builds) {
      for (Assembly program : build.programs()) {
        for (ModuleSummary summary : program.modules().values()) {
          byFile.computeIfAbsent(summary.file(), unused -> new LinkedHashSet<>()).add(summary);
        }
      }
    }
  }

  @Override
  public Optional<ModuleSummary> find(Source source, Optional<String> importedAs) {
    for (ModuleSummary summary : byFile.getOrDefault(source.file(), Set.of())) {
      if (source.isOriginOf(summary, library.analyzerBuild())) {
        return Optional.of(summary);
      }
    }
    return behind.find(source, importedAs);
  }

  @Override
  public void prepareToKeep() {
    behind.prepareToKeep();
  }

  @Override
  public void keep(Source source, ModuleSummary summary) {
    behind.keep(source, summary);
  }
}
