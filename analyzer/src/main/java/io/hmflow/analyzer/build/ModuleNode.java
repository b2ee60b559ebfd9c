package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A module in a build's import graph. Discovery fills it in; after that it does not change. */
final class ModuleNode {
  private final @Nullable Source source;
  private final @Nullable ModuleSummary stored;
  private final String name;
  private final List<String> importNames;
  private final Map<String, ModuleNode> imports = new LinkedHashMap<>();

  /** Either may be null: a stored summary of a source is used only if it proves to be current. */
  ModuleNode(
      String name,
      List<String> importNames,
      @Nullable Source source,
      @Nullable ModuleSummary stored) {
    this.name = name;
    this.importNames = importNames;
    this.source = source;
    this.stored = stored;
  }

  static ModuleNode of(ModuleSummary summary) {
    return new ModuleNode(summary.name(), summary.imports(), null, summary);
  }

  String name() {
    return name;
  }

  List<String> importNames() {
    return importNames;
  }

  /** The imports that were found, and the modules that desugaring may need. */
  Map<String, ModuleNode> imports() {
    return imports;
  }

  @Nullable Source source() {
    return source;
  }

  @Nullable ModuleSummary stored() {
    return stored;
  }

  String file() {
    return source != null ? source.file() : Objects.requireNonNull(stored).file();
  }

  ModuleSummary.Role role() {
    return source != null ? source.role() : Objects.requireNonNull(stored).role();
  }
}
