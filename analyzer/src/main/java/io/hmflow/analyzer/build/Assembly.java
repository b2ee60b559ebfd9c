package io.hmflow.analyzer.build;

import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.link.Linker;
import io.hmflow.analyzer.link.ProgramFlows;
import io.hmflow.analyzer.link.SkeletonFlows;
import io.hmflow.analyzer.link.SkeletonLinker;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The summaries of one program, ready to link.
 *
 * @param modules by name, the library's too
 * @param core every module's Core, in a build that was asked for it
 */
public record Assembly(Map<String, ModuleSummary> modules, Roots roots, List<CoreModule> core) {

  public ModuleSummary module(String name) {
    return Objects.requireNonNull(modules.get(name), name);
  }

  /** Links the program. The user's dead code is linked too, so that it can be reported. */
  public ProgramFlows link() {
    return link(summary -> summary.role() == ModuleSummary.Role.USER);
  }

  public ProgramFlows link(Predicate<ModuleSummary> isReported) {
    List<ModuleSummary> reported = Lists.filter(modules.values(), isReported);
    Optional<SkeletonFlows> skeletons =
        Lists.all(modules.values(), ModuleSummary::hasSkeleton)
            ? Optional.of(
                SkeletonLinker.link(
                    roots,
                    Lists.map(reported, ModuleSummary::name),
                    name -> module(name).skeleton()))
            : Optional.empty();
    return new ProgramFlows(skeletons, () -> linkPieces(reported));
  }

  private LinkedFlows linkPieces(List<ModuleSummary> reported) {
    List<Name> bindings = new ArrayList<>();
    reported.forEach(summary -> bindings.addAll(summary.bindings()));
    return Linker.link(roots, bindings, binding -> module(binding.module()).piece(binding));
  }

  /** Repeats flow inference on the Core of the user's modules, so that it can be timed. */
  public void inferUserFlowsAgain() {
    for (CoreModule module : core) {
      if (module(module.name()).role() == ModuleSummary.Role.USER) {
        ModuleAnalysis.inferFlows(
            module,
            name -> module(name).declarations(),
            binding -> module(binding.module()).scheme(binding));
      }
    }
  }

  /** One of its modules and what that needs, entered through that module alone. */
  public Assembly around(ModuleSummary module) {
    return new Assembly(modules, RootSelection.ofModule(module, modules), core);
  }
}
