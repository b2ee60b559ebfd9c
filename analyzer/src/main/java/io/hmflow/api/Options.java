package io.hmflow.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** How to analyse. Start from {@link #defaults}; each {@code with} method gives a changed copy. */
public final class Options {
  // Written only on a fresh copy, before a final field publishes it.
  private static final class Fields {
    private List<String> extensions = List.of();
    private List<Path> importDirectories = List.of();
    private List<Path> includeDirectories = List.of();
    private List<String> defines = List.of();
    private List<String> roots = List.of();
    private Map<Path, String> texts = Map.of();
    private Optional<Path> cache = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean keepsGoing;
  }

  private final Fields fields;

  private Options(Fields fields) {
    this.fields = fields;
  }

  /** GHC 9.0's default language, no cache, and a thread for each processor. */
  public static Options defaults() {
    return new Options(new Fields());
  }

  /** Adds a language extension, spelled as after GHC's {@code -X}. */
  public Options withExtension(String name) {
    return changed(copy -> copy.extensions = append(copy.extensions, name));
  }

  /** Adds a folder in which to look for imports, as {@code -i} does. */
  public Options withImportDirectory(Path directory) {
    return changed(copy -> copy.importDirectories = append(copy.importDirectories, directory));
  }

  /** Adds a folder in which to look for {@code #include} files, as {@code -I} does. */
  public Options withIncludeDirectory(Path directory) {
    return changed(copy -> copy.includeDirectories = append(copy.includeDirectories, directory));
  }

  /** Adds a preprocessor macro, {@code NAME} or {@code NAME=VALUE}, as {@code -D} does. */
  public Options withDefine(String definition) {
    return changed(copy -> copy.defines = append(copy.defines, definition));
  }

  /**
   * Adds a root: a qualified binding, or a module for all its exports. Without any, the root is
   * {@code Main.main} where there is one, and otherwise all that the given modules export.
   */
  public Options withRoot(String name) {
    return changed(copy -> copy.roots = append(copy.roots, name));
  }

  /**
   * Reads a module's file as this text, whatever is on disk: an editor's unsaved buffer. A file
   * that is not on disk at all is found only if it is among the paths to analyse.
   */
  public Options withText(Path file, String text) {
    Map<Path, String> texts = new HashMap<>(fields.texts);
    texts.put(file.toAbsolutePath().normalize(), text);
    return changed(copy -> copy.texts = texts);
  }

  /** Keeps summaries in a folder, and reuses those that still hold. Runs may share a folder. */
  public Options withCache(Path directory) {
    return changed(copy -> copy.cache = Optional.of(directory));
  }

  /** Analyses up to this many modules at once, and at least one. Results do not depend on it. */
  public Options withThreads(int count) {
    return changed(copy -> copy.threads = Math.max(1, count));
  }

  /** Reports on the modules that did check, if any did. See {@link Program#skippedProblems}. */
  public Options withKeepGoing() {
    return changed(copy -> copy.keepsGoing = true);
  }

  /** See {@link #withExtension}. */
  public List<String> extensions() {
    return fields.extensions;
  }

  /** See {@link #withImportDirectory}. */
  public List<Path> importDirectories() {
    return fields.importDirectories;
  }

  /** See {@link #withIncludeDirectory}. */
  public List<Path> includeDirectories() {
    return fields.includeDirectories;
  }

  /** See {@link #withDefine}. */
  public List<String> defines() {
    return fields.defines;
  }

  /** See {@link #withRoot}. */
  public List<String> roots() {
    return fields.roots;
  }

  /** See {@link #withText}. */
  public Optional<String> textOf(Path file) {
    return Optional.ofNullable(fields.texts.get(file.toAbsolutePath().normalize()));
  }

  /** See {@link #withCache}. */
  public Optional<Path> cache() {
    return fields.cache;
  }

  /** See {@link #withThreads}. */
  public int threads() {
    return fields.threads;
  }

  /** See {@link #withKeepGoing}. */
  public boolean keepsGoing() {
    return fields.keepsGoing;
  }

  private Options changed(Consumer<Fields> change) {
    Fields copy = new Fields();
    copy.extensions = fields.extensions;
    copy.importDirectories = fields.importDirectories;
    copy.includeDirectories = fields.includeDirectories;
    copy.defines = fields.defines;
    copy.roots = fields.roots;
    copy.texts = fields.texts;
    copy.cache = fields.cache;
    copy.threads = fields.threads;
    copy.keepsGoing = fields.keepsGoing;
    change.accept(copy);
    return new Options(copy);
  }

  private static <T> List<T> append(List<T> items, T last) {
    List<T> longer = new ArrayList<>(items);
    longer.add(last);
    return List.copyOf(longer);
  }
}
