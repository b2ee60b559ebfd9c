package io.hmflow.analyzer.summary;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Digests of what other modules can see of a summary. */
final class Fingerprints {
  private Fingerprints() {}

  /** Of the interface, the schemes that importers can use, and the imports' own fingerprints. */
  static String ofModule(ModuleSummary summary) {
    Set<Name> hidden = privateBindings(summary);
    List<Name> usable = Lists.filter(summary.bindings(), binding -> !hidden.contains(binding));
    Digest digest = digestOf(addSchemes(addInterface(newTable(), summary), summary, usable));
    for (String imported : new TreeSet<>(summary.imports())) {
      digest.add(summary.provenance().dependencies().getOrDefault(imported, ""));
    }
    return digest.toHex();
  }

  static String ofInterface(ModuleSummary summary) {
    return digestOf(addInterface(newTable(), summary)).toHex();
  }

  static String ofSchemes(ModuleSummary summary, List<Name> bindings) {
    return digestOf(addSchemes(newTable(), summary, bindings)).toHex();
  }

  private static TableWriter newTable() {
    return new TableWriter(file -> file, SummaryFormat.PORTABLE);
  }

  private static TableWriter addInterface(TableWriter table, ModuleSummary summary) {
    table.add(summary.moduleInterface(), InterfaceFormat::write);
    table.add(summary, StoredSummary::writeDeclarations);
    return table;
  }

  private static TableWriter addSchemes(
      TableWriter table, ModuleSummary summary, List<Name> bindings) {
    table.add(
        bindings,
        (out, same) ->
            out.list(
                bindings,
                (to, name) -> FlowFormat.writeScheme(to.name(name), summary.scheme(name))));
    return table;
  }

  private static Digest digestOf(TableWriter table) {
    return new Digest().add(table.toBytes());
  }

  private static Set<Name> privateBindings(ModuleSummary summary) {
    Set<Name> hidden = new HashSet<>();
    for (SourceMap.BindingInfo binding : summary.sourceMap().bindings()) {
      if (binding.kind() == SourceMap.BindingKind.TOP
          && !summary.moduleInterface().values().containsKey(binding.owner().text())) {
        hidden.add(binding.owner());
      }
    }
    return hidden;
  }
}
