package io.hmflow.syntax.project;

import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.preprocess.Scanning;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The settings gathered for one component, from its own fields and from those that it shares. */
final class Stanza {
  private static final String DEFAULT_ENTRY_POINT = "Main.main";

  private final SourceFile file;
  private final Map<Setting, Set<Word>> settings = new EnumMap<>(Setting.class);

  Stanza(SourceFile file) {
    this.file = file;
  }

  void add(Setting setting, List<Word> words) {
    settings.computeIfAbsent(setting, absent -> new LinkedHashSet<>()).addAll(words);
  }

  void addAll(Stanza shared) {
    shared.settings.forEach((setting, words) -> add(setting, List.copyOf(words)));
  }

  boolean has(Setting setting) {
    return settings.containsKey(setting);
  }

  boolean isBuildable() {
    return get(Setting.BUILDABLE).stream().noneMatch(word -> word.text().equalsIgnoreCase("false"));
  }

  /** The component; {@code language} is what its format assumes when none is named. */
  Component toComponent(
      Span span, Component.Kind kind, String name, String language, boolean exposesAll) {
    List<Path> sources = new ArrayList<>();
    for (Word directory : get(Setting.SOURCE_DIRECTORIES)) {
      sources.add(resolve(directory));
    }
    if (sources.isEmpty()) {
      sources.add(resolve(new Word(span, ".")));
    }
    List<Word> mainFiles = get(Setting.MAIN_FILE);
    return new Component(
        span,
        kind,
        name,
        List.copyOf(sources),
        mainFiles.isEmpty() ? Optional.empty() : Optional.of(mainFiles.get(mainFiles.size() - 1)),
        entryPoint(),
        exposesAll ? Optional.empty() : Optional.of(get(Setting.EXPOSED_MODULES)),
        get(Setting.OTHER_MODULES),
        get(Setting.DEPENDENCIES).stream().map(Word::text).distinct().toList(),
        options(language));
  }

  private List<Word> get(Setting setting) {
    return List.copyOf(settings.getOrDefault(setting, Set.of()));
  }

  private Options options(String language) {
    List<String> extensions =
        new ArrayList<>(get(Setting.LANGUAGE).isEmpty() ? List.of(language) : List.of());
    List<Path> includes = new ArrayList<>();
    List<String> defines = new ArrayList<>();
    for (Word name : both(Setting.LANGUAGE, Setting.EXTENSIONS)) {
      extensions.add(known(name));
    }
    for (Word directory : get(Setting.INCLUDE_DIRECTORIES)) {
      includes.add(resolve(directory));
    }
    for (Word flag : both(Setting.CPP_OPTIONS, Setting.GHC_OPTIONS)) {
      String text = flag.text();
      if (text.startsWith("-X")) {
        extensions.add(known(new Word(flag.span(), text.substring(2))));
      } else if (text.startsWith("-I")) {
        includes.add(resolve(new Word(flag.span(), text.substring(2))));
      } else if (text.startsWith("-D")) {
        defines.add(text.substring(2));
      } else if (text.equals("-cpp")) {
        extensions.add("CPP");
      }
    }
    // The compiler runs in the package's folder, where the preprocessor looks too.
    includes.add(resolve(new Word(file.span(0, 0), ".")));
    return new Options(extensions, includes, defines);
  }

  /** {@code -main-is} is followed by a module, an action, or both. */
  private String entryPoint() {
    List<String> flags = get(Setting.GHC_OPTIONS).stream().map(Word::text).toList();
    int position = flags.lastIndexOf("-main-is");
    if (position < 0 || position + 1 == flags.size()) {
      return DEFAULT_ENTRY_POINT;
    }
    String named = flags.get(position + 1);
    if (Character.isUpperCase(Scanning.charAt(named, named.lastIndexOf('.') + 1))) {
      return named + ".main";
    }
    return named.contains(".") ? named : "Main." + named;
  }

  private List<Word> both(Setting first, Setting second) {
    List<Word> words = new ArrayList<>(get(first));
    words.addAll(get(second));
    return words;
  }

  private static String known(Word extension) {
    if (!Dialect.isKnown(extension.text())) {
      throw new SyntaxException(Dialect.unknown(extension.text(), extension.span()));
    }
    return extension.text();
  }

  private Path resolve(Word directory) {
    try {
      return Path.of(file.name()).resolveSibling(directory.text()).normalize();
    } catch (InvalidPathException error) {
      throw directory.error("'" + directory.text() + "' is not a valid path: " + error.getReason());
    }
  }
}
