package io.hmflow.syntax.project;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.preprocess.Scanning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads hpack's {@code package.yaml}, whose top-level fields apply to every component. */
final class HpackReader {
  private static final String DEFAULT_LANGUAGE = "Haskell2010";

  private final SourceFile file;
  private final Yaml document;
  private final Map<String, Boolean> flags = new HashMap<>();
  private final List<Component> components = new ArrayList<>();

  /** An alias can repeat a conditional exponentially often, so each is worked out once. */
  private final IdentityHashMap<Yaml, Stanza> stanzas = new IdentityHashMap<>();

  private HpackReader(SourceFile file) {
    this.file = file;
    this.document = YamlParser.parse(file);
  }

  static Project read(SourceFile file) {
    return new HpackReader(file).project();
  }

  private Project project() {
    field(document, "flags")
        .asMapping()
        .forEach(
            (name, flag) ->
                flags.put(
                    name.toLowerCase(Locale.ROOT),
                    Boolean.valueOf(field(flag, "default").asWord().text())));
    String packageName = field(document, "name").asWord().text();
    document
        .asMapping()
        .forEach(
            (key, value) -> {
              switch (key) {
                case "library" -> addComponent(Component.Kind.LIBRARY, packageName, value);
                case "executable" -> addComponent(Component.Kind.EXECUTABLE, packageName, value);
                case "internal-libraries" -> addComponents(Component.Kind.LIBRARY, value);
                case "executables" -> addComponents(Component.Kind.EXECUTABLE, value);
                case "tests" -> addComponents(Component.Kind.TEST_SUITE, value);
                case "benchmarks" -> addComponents(Component.Kind.BENCHMARK, value);
                default -> {
                  // Settings are read for each component, and the other fields do not concern the
                  // code.
                }
              }
            });
    return new Project(packageName, components);
  }

  private void addComponents(Component.Kind kind, Yaml named) {
    named.asMapping().forEach((name, section) -> addComponent(kind, name, section));
  }

  private void addComponent(Component.Kind kind, String name, Yaml section) {
    Stanza stanza = new Stanza(file);
    stanza.addAll(stanza(document));
    stanza.addAll(stanza(section));
    if (stanza.isBuildable()) {
      boolean exposesAll =
          kind == Component.Kind.LIBRARY
              && !section.asMapping().containsKey(Setting.EXPOSED_MODULES.hpackField());
      components.add(stanza.toComponent(section.span(), kind, name, DEFAULT_LANGUAGE, exposesAll));
    }
  }

  private Stanza stanza(Yaml section) {
    Stanza stanza = stanzas.get(section);
    if (stanza == null) {
      stanza = gather(section);
      stanzas.put(section, stanza);
    }
    return stanza;
  }

  private Stanza gather(Yaml section) {
    if (section.asMapping().containsKey("defaults")) {
      throw new Word(field(section, "defaults").span(), "")
          .error(
              "hmflow does not follow hpack's 'defaults'",
              "run hpack to write the .cabal file, which is read instead");
    }
    Stanza stanza = new Stanza(file);
    for (Setting setting : Setting.values()) {
      for (Yaml value : field(section, setting.hpackField()).asList()) {
        add(stanza, setting, value);
      }
    }
    for (Yaml conditional : field(section, "when").asList()) {
      if (BuildCondition.holds(field(conditional, "condition").asWord(), flags)) {
        stanza.addAll(stanza(conditional.asMapping().getOrDefault("then", conditional)));
      } else {
        stanza.addAll(stanza(field(conditional, "else")));
      }
    }
    return stanza;
  }

  private static void add(Stanza stanza, Setting setting, Yaml value) {
    if (setting == Setting.DEPENDENCIES) {
      stanza.add(setting, dependencies(value));
    } else if (setting == Setting.MAIN_FILE) {
      addMain(stanza, value.asWord());
    } else {
      stanza.add(
          setting, setting.holdsFlags() ? split(value.asWord(), "\\s+") : List.of(value.asWord()));
    }
  }

  /**
   * A dependency is {@code name bounds}, {@code name: bounds}, or fields of which one is its name.
   */
  private static List<Word> dependencies(Yaml value) {
    if (!(value instanceof Yaml.Mapping mapping)) {
      return split(value.asWord(), "[^\\p{L}\\d-]+").stream()
          .filter(word -> word.text().chars().anyMatch(Character::isLetter))
          .toList();
    }
    if (mapping.entries().containsKey("name")) {
      return List.of(field(value, "name").asWord());
    }
    return mapping.entries().keySet().stream().map(name -> new Word(value.span(), name)).toList();
  }

  /**
   * {@code main} is a file, a module such as {@code App.Run}, or an action such as {@code App.run}.
   */
  private static void addMain(Stanza stanza, Word main) {
    String text = main.text();
    if (text.endsWith(".hs") || text.endsWith(".lhs") || text.contains("/")) {
      stanza.add(Setting.MAIN_FILE, List.of(main));
      return;
    }
    int dot = text.lastIndexOf('.');
    String module =
        dot < 0 || Character.isUpperCase(Scanning.charAt(text, dot + 1))
            ? text
            : text.substring(0, dot);
    stanza.add(Setting.MAIN_FILE, List.of(new Word(main.span(), module.replace('.', '/') + ".hs")));
    stanza.add(Setting.GHC_OPTIONS, List.of(new Word(main.span(), "-main-is"), main));
  }

  private static List<Word> split(Word whole, String separator) {
    return Arrays.stream(whole.text().split(separator, -1))
        .map(part -> new Word(whole.span(), part))
        .toList();
  }

  private static Yaml field(Yaml section, String name) {
    return section.asMapping().getOrDefault(name, new Yaml.Scalar(section.span(), ""));
  }
}
