package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.infer.HaskellChecker;
import io.hmflow.syntax.tree.Import;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Learns a source's name and imports: from a stored summary if one fits, otherwise by parsing. */
final class Scanner {
  private final SummaryStore store;

  Scanner(SummaryStore store) {
    this.store = store;
  }

  /** With {@code parsesWhole}, the source keeps its tree for the analysis. */
  ModuleNode scan(Source source, Optional<String> importedAs, boolean parsesWhole) {
    Optional<ModuleSummary> stored =
        store.find(source, importedAs).filter(summary -> includesTheSame(summary, source));
    if (stored.isPresent()) {
      return new ModuleNode(stored.get().name(), stored.get().imports(), source, stored.get());
    }
    if (source.isCalculus()) {
      return new ModuleNode(RootSelection.MAIN_MODULE, List.of(), source, null);
    }
    Optional<ModuleSyntax> syntax = parsesWhole ? source.haskell().tree() : source.header();
    if (syntax.isEmpty()) {
      return new ModuleNode(importedAs.orElse(source.file()), List.of(), source, null);
    }
    Set<String> imports = new LinkedHashSet<>();
    for (Import declaration : HaskellChecker.effectiveImports(syntax.get())) {
      imports.add(declaration.module().text());
    }
    return new ModuleNode(syntax.get().name().text(), List.copyOf(imports), source, null);
  }

  private static boolean includesTheSame(ModuleSummary summary, Source source) {
    String then = summary.provenance().includesDigest();
    return then.isEmpty() || then.equals(source.includesDigest());
  }
}
