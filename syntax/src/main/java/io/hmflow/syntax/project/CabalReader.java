package io.hmflow.syntax.project;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.project.CabalOutline.Field;
import io.hmflow.syntax.project.CabalOutline.Item;
import io.hmflow.syntax.project.CabalOutline.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a {@code .cabal} file. */
final class CabalReader {
  private static final String DEFAULT_LANGUAGE = "Haskell98";
  private static final String DEPENDENCY_SEPARATORS = ",:{}()<>=^&|";

  private static final Map<String, Component.Kind> KINDS =
      Map.of(
          "library",
          Component.Kind.LIBRARY,
          "executable",
          Component.Kind.EXECUTABLE,
          "test-suite",
          Component.Kind.TEST_SUITE,
          "benchmark",
          Component.Kind.BENCHMARK);

  private final SourceFile file;
  private final Map<String, Boolean> flags = new HashMap<>();
  private final Map<String, Stanza> commonStanzas = new HashMap<>();

  private CabalReader(SourceFile file) {
    this.file = file;
  }

  static Project read(SourceFile file) {
    return new CabalReader(file).project(CabalOutline.read(file));
  }

  private Project project(List<Item> items) {
    String packageName =
        firstWord(items, "name")
            .orElseThrow(
                () -> new Word(file.span(0, 0), "").error("the package has no 'name' field"));
    for (Item item : items) {
      if (item instanceof Section flag && flag.name().text().equals("flag")) {
        flags.put(
            flag.argument().text().toLowerCase(Locale.ROOT),
            Boolean.valueOf(firstWord(flag.items(), "default").orElse("true")));
      }
    }
    List<Component> components = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Section common && common.name().text().equals("common")) {
        commonStanzas.put(common.argument().text(), stanza(common));
      } else if (item instanceof Section section) {
        component(section, packageName).ifPresent(components::add);
      }
    }
    return new Project(packageName, components);
  }

  private Optional<Component> component(Section section, String packageName) {
    Component.Kind kind = KINDS.get(section.name().text());
    if (kind == null) {
      return Optional.empty();
    }
    Stanza stanza = stanza(section);
    String name = section.argument().text().isEmpty() ? packageName : section.argument().text();
    if (!stanza.isBuildable()) {
      return Optional.empty();
    }
    if (kind == Component.Kind.EXECUTABLE && !stanza.has(Setting.MAIN_FILE)) {
      throw section.name().error("the executable '" + name + "' has no 'main-is' field");
    }
    return Optional.of(
        stanza.toComponent(section.name().span(), kind, name, DEFAULT_LANGUAGE, false));
  }

  private Stanza stanza(Section section) {
    Stanza stanza = new Stanza(file);
    gather(section.items(), stanza);
    return stanza;
  }

  private void gather(List<Item> items, Stanza stanza) {
    boolean awaitsBranch = false;
    for (Item item : items) {
      if (item instanceof Field field) {
        gather(field, stanza);
      } else if (item instanceof Section branch) {
        boolean isTaken =
            switch (branch.name().text()) {
              case "if" -> {
                awaitsBranch = true;
                yield BuildCondition.holds(branch.argument(), flags);
              }
              case "elif" -> awaitsBranch && BuildCondition.holds(branch.argument(), flags);
              case "else" -> awaitsBranch;
              default ->
                  throw branch
                      .name()
                      .error("expected ':' after the field '" + branch.name().text() + "'");
            };
        if (isTaken) {
          awaitsBranch = false;
          gather(branch.items(), stanza);
        }
      }
    }
  }

  private void gather(Field field, Stanza stanza) {
    if (field.name().text().equals("import")) {
      for (Word name : field.words()) {
        Stanza common = commonStanzas.get(name.text());
        if (common == null) {
          throw name.error("there is no common stanza '" + name.text() + "' before this line");
        }
        stanza.addAll(common);
      }
    }
    Setting.ofCabalField(field.name().text())
        .ifPresent(setting -> stanza.add(setting, value(field, setting)));
  }

  private static List<Word> value(Field field, Setting setting) {
    if (setting == Setting.DEPENDENCIES) {
      // Of all that a dependency holds, only names have letters.
      return field.words(DEPENDENCY_SEPARATORS).stream()
          .filter(word -> word.text().chars().anyMatch(Character::isLetter))
          .toList();
    }
    return setting.holdsFlags() ? field.words("") : field.words();
  }

  private static Optional<String> firstWord(List<Item> items, String fieldName) {
    for (Item item : items) {
      if (item instanceof Field field && field.name().text().equals(fieldName)) {
        return field.words().stream().map(Word::text).findFirst();
      }
    }
    return Optional.empty();
  }
}
