package io.hmflow.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.api.Options;
import io.hmflow.core.Constraint;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.tests.property.PlainTypes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("conformance")
class LibraryConformanceTest {
  private static final Path SOURCES = ProjectFiles.ROOT.resolve("library/src/main/haskell");
  private static final Path INTERNAL_MODULES =
      ProjectFiles.ROOT.resolve("tests/src/test/resources/conformance/internal-modules.txt");

  @Test
  void everyExportHasTheTypeThatGhcGivesIt(@TempDir Path folder) throws Exception {
    List<String> modules = publicModules();
    String imports =
        modules.stream()
            .map(name -> "import qualified " + name + "\n")
            .collect(Collectors.joining());
    Path importer =
        Files.writeString(folder.resolve("Importer.hs"), "module Importer where\n" + imports);
    Assembly library = Builder.fromPaths(List.of(importer), Options.defaults()).programs().get(0);
    Map<String, String> ours = new TreeMap<>();
    for (String module : modules) {
      for (ExportedValue value : library.module(module).moduleInterface().exportedValues()) {
        ours.put(
            module + "." + value.name().text(),
            PlainTypes.canonical(typeOf(value.name(), library)));
      }
    }

    Map<String, String> ghcs =
        new Ghc(folder)
            .load(importer)
            .then(":module *Importer")
            .describe(ours.keySet())
            .run(new byte[0])
            .types();

    assertThat(ours).hasSizeGreaterThan(5_000).containsKeys("Prelude.foldr", "Data.Maybe.Just");
    StringBuilder differences = new StringBuilder();
    ours.forEach(
        (name, type) -> {
          if (!type.equals(ghcs.get(name))) {
            differences.append(
                "%n%s%n  ours: %s%n  GHC's: %s"
                    .formatted(name, type, ghcs.getOrDefault(name, "none")));
          }
        });

    assertThat(differences).isEmpty();
  }

  private static List<String> publicModules() throws IOException {
    List<String> internal =
        Files.readAllLines(INTERNAL_MODULES).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    return ProjectFiles.under(SOURCES).stream()
        .map(
            file ->
                SOURCES
                    .relativize(file)
                    .toString()
                    .replace(".hs", "")
                    .replace(File.separatorChar, '.'))
        .filter(name -> internal.stream().noneMatch(name::matches))
        .toList();
  }

  private static Type typeOf(Name name, Assembly library) {
    ValueInfo info = library.module(name.module()).moduleInterface().values().get(name.text());
    DeclarationTable table = new DeclarationTable(module -> library.module(module).declarations());
    if (info instanceof ValueInfo.Binding binding) {
      return binding.type();
    } else if (info instanceof ValueInfo.Selector selector) {
      return selector.selector().orElseThrow();
    } else if (info instanceof ValueInfo.Method method) {
      TypeClass owner = table.typeClass(method.className());
      Constraint self =
          new Constraint(owner.name(), owner.parameters().stream().map(Type::of).toList());
      return new Type.Forall(
          owner.parameters(), List.of(self), owner.methods().get(method.index()).signature());
    }
    ValueInfo.Constructor constructor = (ValueInfo.Constructor) info;
    return typeOf(table.dataType(constructor.dataType()), constructor.tag());
  }

  private static Type typeOf(DataType owner, int tag) {
    DataConstructor constructor = owner.constructors().get(tag);
    Type type =
        new Type.Constructed(owner.name(), owner.parameters().stream().map(Type::of).toList());
    for (int i = constructor.fields().size() - 1; i >= 0; i--) {
      type = Type.function(constructor.fields().get(i).type(), type);
    }
    return new Type.Forall(
        owner.parameters(),
        List.of(),
        new Type.Forall(constructor.existentials(), constructor.context(), type));
  }
}
