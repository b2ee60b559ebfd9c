package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Problem;
import io.hmflow.core.CoreModule;
import io.hmflow.infer.module.ModuleInterface;
import java.util.List;
import java.util.Optional;

/**
 * What became of one module.
 *
 * @param usableInterface present after most errors too, so that importers can report their own
 * @param summary absent if the module, or one that it imports, has errors
 * @param core only in builds that read the library's source
 */
record Analysed(
    Optional<ModuleInterface> usableInterface,
    Optional<ModuleSummary> summary,
    Optional<CoreModule> core,
    List<Problem> problems,
    boolean isReused) {

  static Analysed reused(ModuleSummary summary) {
    return new Analysed(Optional.empty(), Optional.of(summary), Optional.empty(), List.of(), true);
  }

  static Analysed failed(Optional<ModuleInterface> usableInterface, List<Problem> problems) {
    return new Analysed(usableInterface, Optional.empty(), Optional.empty(), problems, false);
  }

  Optional<ModuleInterface> moduleInterface() {
    return summary.isPresent() ? Optional.of(summary.get().moduleInterface()) : usableInterface;
  }
}
