package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.FreshSummary;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.Reliance;
import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.infer.module.ModuleInterface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Answers a module's questions about other modules, and notes what was asked. */
final class Dependencies {
  private final Function<String, Optional<ModuleInterface>> interfaces;
  private final Function<String, Optional<ModuleSummary>> summaries;
  // For each module that was asked about, the bindings whose schemes were.
  private final Map<String, List<Name>> consulted = new HashMap<>();

  /** The functions answer for every module that the asking one imports, directly or not. */
  Dependencies(
      Function<String, Optional<ModuleInterface>> interfaces,
      Function<String, Optional<ModuleSummary>> summaries) {
    this.interfaces = interfaces;
    this.summaries = summaries;
  }

  Optional<ModuleInterface> interfaceOf(String module) {
    consult(module);
    return interfaces.apply(module);
  }

  Declarations declarationsOf(String module) {
    consult(module);
    return summaryOf(module).declarations();
  }

  FlowScheme schemeOf(Name binding) {
    consult(binding.module()).add(binding);
    return summaryOf(binding.module()).scheme(binding);
  }

  private List<Name> consult(String module) {
    return consulted.computeIfAbsent(module, unused -> new ArrayList<>());
  }

  private ModuleSummary summaryOf(String module) {
    return summaries
        .apply(module)
        .orElseThrow(() -> new IllegalStateException("there is no summary of " + module));
  }

  /**
   * To be asked once the analysis is over. Digests cost time, so they wait until they are wanted.
   */
  Supplier<FreshSummary.Origin> origin(
      Source source, List<String> imports, BundledLibrary library) {
    imports.forEach(this::consult);
    Map<ModuleSummary, List<Name>> read = new HashMap<>();
    consulted.forEach(
        (module, bindings) ->
            summaries.apply(module).ifPresent(found -> read.put(found, bindings)));
    // It must not capture this object, or a summary would keep its whole build alive.
    return () -> originOf(source, library, read);
  }

  private static FreshSummary.Origin originOf(
      Source source, BundledLibrary library, Map<ModuleSummary, List<Name>> read) {
    SortedMap<String, String> fingerprints = new TreeMap<>();
    SortedMap<String, Reliance> reliances = new TreeMap<>();
    read.forEach(
        (dependency, bindings) -> {
          fingerprints.put(dependency.name(), dependency.fingerprint());
          if (dependency.role() != ModuleSummary.Role.LIBRARY) {
            reliances.put(dependency.name(), Reliance.on(dependency, List.copyOf(bindings)));
          }
        });
    return new FreshSummary.Origin(
        new ModuleSummary.Provenance(
            source.digest(),
            source.settingsDigest(library.analyzerBuild()),
            source.includesDigest(),
            Collections.unmodifiableSortedMap(fingerprints)),
        Collections.unmodifiableSortedMap(reliances));
  }
}
