package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Monitor;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.inspect.Inspector;
import io.hmflow.analyzer.summary.FreshSummary;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.api.Problem;
import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.flow.FlowInference;
import io.hmflow.flow.FlowLimitException;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.infer.CalculusChecker;
import io.hmflow.infer.CheckOptions;
import io.hmflow.infer.CheckedModule;
import io.hmflow.infer.HaskellChecker;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.lambda.Term;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Takes one module through the phases: parse, check, infer flows. It sees only its imports'
 * results.
 */
final class ModuleAnalysis {
  private final ModuleNode module;
  private final BuildPlan plan;
  private final Function<String, Optional<ModuleSummary>> summaries;
  private final Dependencies dependencies;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Optional<CheckedModule> checked = Optional.empty();
  private boolean hasBeenChecked;
  private boolean isTooDeep;

  /** The functions answer for every module that this one imports, directly or not. */
  ModuleAnalysis(
      ModuleNode module,
      BuildPlan plan,
      Function<String, Optional<ModuleInterface>> interfaces,
      Function<String, Optional<ModuleSummary>> summaries) {
    this.module = module;
    this.plan = plan;
    this.dependencies = new Dependencies(interfaces, summaries);
    this.summaries = summaries;
  }

  /**
   * Checks the module's source, which needs no summary yet. {@link #finish} does if this has not.
   */
  Optional<ModuleInterface> check() {
    Source source = Objects.requireNonNull(module.source());
    hasBeenChecked = true;
    try {
      if (!source.isCalculus()) {
        plan.monitor().time(Monitor.Phase.PARSE, source::haskell);
      }
      checked = plan.monitor().time(Monitor.Phase.TYPES, () -> checkSource(source));
      checked.ifPresent(result -> diagnostics.addAll(result.diagnostics()));
    } catch (StackOverflowError tooDeep) {
      isTooDeep = true;
    }
    return checked.map(CheckedModule::moduleInterface);
  }

  /** {@code importsAreSound} says that every import was found and has a summary. */
  Analysed finish(boolean importsAreSound) {
    ModuleSummary stored = module.stored();
    Source source = module.source();
    if (source == null) {
      return standIn(Objects.requireNonNull(stored), importsAreSound);
    }
    try {
      return stored != null && importsAreSound && Staleness.isReusable(stored, summaries)
          ? Analysed.reused(stored)
          : analyse(source, importsAreSound);
    } catch (StackOverflowError tooDeep) {
      return tooDeep(source);
    } finally {
      checked = Optional.empty();
      source.forgetSyntax();
      plan.monitor().finishedModule();
    }
  }

  private Analysed tooDeep(Source source) {
    return Analysed.failed(
        checked.map(CheckedModule::moduleInterface),
        List.of(Problems.unlocated("limit", source.file() + " is nested too deeply to analyse")));
  }

  private Analysed standIn(ModuleSummary stored, boolean importsAreSound) {
    if (!importsAreSound) {
      return Analysed.failed(Optional.empty(), List.of());
    }
    // The bundled summaries were made together.
    List<Problem> stale =
        stored.role() == ModuleSummary.Role.LIBRARY ? List.of() : Staleness.of(stored, summaries);
    return stale.isEmpty() ? Analysed.reused(stored) : Analysed.failed(Optional.empty(), stale);
  }

  private Analysed analyse(Source source, boolean importsAreSound) {
    if (!hasBeenChecked) {
      check();
    }
    if (isTooDeep) {
      return tooDeep(source);
    }
    Optional<CoreModule> core = checked.flatMap(CheckedModule::core);
    if (diagnostics.isEmpty() && importsAreSound) {
      try {
        return summarise(source, checked.orElseThrow(), core.orElseThrow());
      } catch (FlowLimitException limit) {
        diagnostics.add(limit.diagnostic());
      }
    }
    diagnostics.sort(Comparator.comparing(Diagnostic::span));
    return Analysed.failed(
        checked.map(CheckedModule::moduleInterface), source.problems(diagnostics));
  }

  private Optional<CheckedModule> checkSource(Source source) {
    if (source.isCalculus()) {
      Parsed<Term> parsed = source.calculus();
      diagnostics.addAll(parsed.diagnostics());
      return parsed.tree().map(CalculusChecker::check);
    }
    Parsed<ModuleSyntax> parsed = source.haskell();
    diagnostics.addAll(parsed.diagnostics());
    CheckOptions options =
        new CheckOptions(
            source.role() == ModuleSummary.Role.USER, source.role() == ModuleSummary.Role.STUB);
    return parsed
        .tree()
        .map(syntax -> HaskellChecker.check(syntax, dependencies::interfaceOf, options));
  }

  private Analysed summarise(Source source, CheckedModule checked, CoreModule core) {
    ModuleFlows flows =
        plan.monitor()
            .time(
                Monitor.Phase.FLOWS,
                () -> inferFlows(core, dependencies::declarationsOf, dependencies::schemeOf));
    ModuleSummary summary =
        new FreshSummary(
            new FreshSummary.Identity(source.file(), source.role(), module.importNames()),
            dependencies.origin(source, module.importNames(), plan.library()),
            checked.moduleInterface(),
            core,
            factsOf(source, core),
            checked.foreignExports(),
            flows);
    plan.store().keep(source, summary);
    Optional<CoreModule> kept = plan.readsLibrarySource() ? Optional.of(core) : Optional.empty();
    return new Analysed(Optional.empty(), Optional.of(summary), kept, List.of(), false);
  }

  private static SourceFacts factsOf(Source source, CoreModule core) {
    return source.role() == ModuleSummary.Role.USER
        ? Inspector.inspect(core, source.isCalculus() ? Optional.empty() : source.haskell().tree())
        : SourceFacts.NONE;
  }

  static ModuleFlows inferFlows(
      CoreModule core, Function<String, Declarations> modules, Function<Name, FlowScheme> schemes) {
    DeclarationTable declarations = new DeclarationTable(modules);
    declarations.add(core.declarations());
    return FlowInference.infer(core, declarations, schemes);
  }
}
