package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import java.util.Optional;

/** Where a build finds summaries that were made earlier, and keeps those that it makes. */
interface SummaryStore {
  SummaryStore NONE = new SummaryStore() {};

  /**
   * A summary of the same source, whose includes and dependencies are still to be checked.
   *
   * @param importedAs the name under which the source was imported, if it was not given
   */
  default Optional<ModuleSummary> find(Source source, Optional<String> importedAs) {
    return Optional.empty();
  }

  /** The summary of an imported module that has no source. */
  default Optional<ModuleSummary> standIn(String module) {
    return Optional.empty();
  }

  /** Does the part of the first {@link #keep} that needs no summary. */
  default void prepareToKeep() {}

  default void keep(Source source, ModuleSummary summary) {}
}
