package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Expression;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.SourceModule;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final List<String> ALL = List.of("Main", "Meaning", "Parser", "Syntax");

  private static final Pattern EQUATION =
      Pattern.compile("(?m)^(?!data |newtype )[a-z][^=\\n]* =( .*(\\n .*)*)");

  @TempDir Path folder;
  private Path project;
  private Path cache;

  @BeforeEach
  void fillTheCache() throws IOException {
    project = Fixtures.copy(Fixtures.EXAMPLES.resolve("calculator"), folder.resolve("project"));
    cache = folder.resolve("cache");
    assertThat(analysedAgain()).isEqualTo(ALL);
  }

  @Test
  void contentDecidesAndNeitherTimeNorPlace() throws IOException {
    Files.setLastModifiedTime(project.resolve("Parser.hs"), FileTime.fromMillis(0));
    project = Files.move(project, folder.resolve("moved"));
    assertThat(analysedAgain()).isEmpty();
  }

  @Test
  void anEditThatKeepsEverySchemeCostsOneModule() throws IOException {
    Fixtures.replace(
        project.resolve("Parser.hs"),
        "(filter (/= ' ') input)",
        "\n  (filter (\\c -> c /= '_') input)");
    assertThat(analysedAgain()).containsExactly("Parser");
  }

  @Test
  void aNewPrivateFunctionCostsOneModule() throws IOException {
    Fixtures.replace(project.resolve("Parser.hs"), "symbol ::", "same x = x\n\nsymbol ::");
    assertThat(analysedAgain()).containsExactly("Parser");
  }

  @Test
  void anEditThatChangesASchemeReachesItsUsers() throws IOException {
    Fixtures.replace(project.resolve("Parser.hs"), "(runParser second input)", "Nothing");

    assertThat(analysedAgain()).containsExactly("Main", "Parser", "Syntax");
    assertThat(analysedAgain()).isEmpty();
  }

  @Test
  void aChangedSchemeThatNoOtherModuleUsesCostsOneModule() throws IOException {
    Fixtures.replace(
        project.resolve("Parser.hs"), "fmap Just item `orElse` pure Nothing", "pure Nothing");

    assertThat(analysedAgain()).containsExactly("Parser");
    assertThat(analysedAgain()).isEmpty();
  }

  @Test
  void aModuleThatWasSparedOnceIsReachedByALaterEdit() throws IOException {
    Fixtures.replace(
        project.resolve("Parser.hs"), "Just (result, \"\") -> Just result", "Just _ -> Nothing");
    assertThat(analysedAgain()).containsExactly("Main", "Parser");

    Fixtures.replace(project.resolve("Parser.hs"), "(runParser second input)", "Nothing");
    assertThat(analysedAgain()).containsExactly("Main", "Parser", "Syntax");
  }

  @Test
  void aChangedInterfaceReachesTheModulesThatReadIt() throws IOException {
    Fixtures.replace(project.resolve("Parser.hs"), "symbol ::", "infixr 3 `orElse`\n\nsymbol ::");

    assertThat(analysedAgain()).containsExactly("Main", "Parser", "Syntax");
  }

  @Test
  void aSchemeIsFollowedToAModuleThatIsNotImported() throws IOException {
    project = Files.createDirectory(folder.resolve("chain"));
    Path base =
        Fixtures.write(
            project, "Base.hs", "module Base where", "pick :: a -> a -> a", "pick a _ = a");
    Fixtures.write(project, "Middle.hs", "module Middle (pick) where", "import Base");
    Fixtures.write(project, "Main.hs", "import Middle", "main = print (pick succ pred 'b')");
    assertThat(analysedAgain()).containsExactly("Base", "Main", "Middle");

    Fixtures.replace(base, "pick a _ = a", "pick _ b = b");

    assertThat(analysedAgain()).containsExactly("Base", "Main");
  }

  @Test
  void anOrphanInstanceFarBelowIsSeen() throws IOException {
    project = Files.createDirectory(folder.resolve("orphans"));
    String header = "{-# LANGUAGE FlexibleInstances #-}\nmodule Base where";
    Path base = Fixtures.write(project, "Base.hs", header, "-- none");
    Fixtures.write(project, "Middle.hs", "module Middle where", "import Base");
    Fixtures.write(project, "Main.hs", "import Middle", "main = print [True]");
    assertThat(analysedAgain()).containsExactly("Base", "Main", "Middle");

    Fixtures.replace(base, "-- none", "instance {-# OVERLAPPING #-} Show [Bool] where show _ = []");

    assertThat(analysedAgain()).containsExactly("Base", "Main", "Middle");
  }

  @Test
  void reportsKeepTheirOrderWhenAnIncludeFolderMoves() throws IOException {
    Path before = Files.createDirectory(folder.resolve("before"));
    Fixtures.write(before, "extra.h", "one = succ 'a'");
    Fixtures.write(
        project,
        "Extra.hs",
        "{-# LANGUAGE CPP #-}",
        "module Extra where",
        "#include \"extra.h\"",
        "two = pred 'b'");
    assertThat(analysedAgain(Options.defaults().withIncludeDirectory(before)))
        .containsExactly("Extra");

    Path after = Files.move(before, folder.resolve("sorts-after"));

    assertThat(analysedAgain(Options.defaults().withIncludeDirectory(after)))
        .containsExactly("Extra");
  }

  @Test
  void reportsEqualFreshOnesAsEachEquationLosesItsBody() throws IOException {
    Set<List<String>> costs = new HashSet<>();
    for (String module : List.of("Parser", "Syntax", "Meaning")) {
      Path file = project.resolve(module + ".hs");
      String original = Files.readString(file);
      for (Matcher equation = EQUATION.matcher(original); equation.find(); ) {
        String blanked =
            original.substring(0, equation.start(1))
                + " undefined"
                + original.substring(equation.end());
        Files.writeString(file, blanked);
        costs.add(analysedAgain());
      }
      Files.writeString(file, original);
      analysedAgain();
    }

    // Each run also undoes the edit before. Some stop at once, and some at an importer.
    assertThat(costs)
        .contains(List.of("Meaning"), List.of("Main", "Parser"), List.of("Parser", "Syntax"));
  }

  @Test
  void flagsArePartOfTheKey() {
    assertThat(analysedAgain(Options.defaults().withExtension("LambdaCase"))).isEqualTo(ALL);
  }

  @Test
  void includedFilesArePartOfTheKey() throws IOException {
    Path header = Fixtures.write(project, "extra.h", "extra = 'a'");
    Fixtures.write(
        project, "Extra.hs", "{-# LANGUAGE CPP #-}", "module Extra where", "#include \"extra.h\"");
    assertThat(analysedAgain()).containsExactly("Extra");
    assertThat(analysedAgain()).isEmpty();
    Fixtures.replace(header, "'a'", "()");
    assertThat(analysedAgain()).containsExactly("Extra");
  }

  @Test
  void damagedEntriesAreRebuilt() throws IOException {
    List<Path> entries = Fixtures.filesIn(cache);
    byte[] first = Files.readAllBytes(entries.get(0));
    Files.write(entries.get(1), first);
    Files.write(entries.get(2), Arrays.copyOf(Files.readAllBytes(entries.get(2)), 100));
    Files.write(entries.get(3), new byte[0]);
    first[first.length / 2] ^= 1;
    Files.write(entries.get(0), first);
    assertThat(analysedAgain()).isEqualTo(ALL);
    assertThat(analysedAgain()).isEmpty();
  }

  @Test
  void runsOfDifferentVersionsCanShareACache() throws IOException {
    Path variant = Fixtures.copy(project, folder.resolve("variant"));
    Fixtures.replace(variant.resolve("Parser.hs"), "(runParser second input)", "Nothing");
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (Path version : List.of(project, variant)) {
      List<Expression> fresh = Fixtures.analyze(version).expressions();
      Runnable repeatedly =
          () -> {
            for (int run = 0; run < 5; run++) {
              assertThat(
                      Fixtures.analyze(version, Options.defaults().withCache(cache)).expressions())
                  .isEqualTo(fresh);
            }
          };
      runs.add(CompletableFuture.runAsync(repeatedly, task -> new Thread(task).start()));
    }
    runs.forEach(CompletableFuture::join);
  }

  private List<String> analysedAgain() {
    return analysedAgain(Options.defaults());
  }

  /** The modules that were not reused, once the report is seen to equal a fresh one. */
  private List<String> analysedAgain(Options options) {
    Program cached = Fixtures.analyze(project, options.withCache(cache));
    Program fresh = Fixtures.analyze(project, options);
    assertThat(cached.bindings()).isEqualTo(fresh.bindings());
    assertThat(cached.calls()).isEqualTo(fresh.calls());
    assertThat(cached.expressions()).isEqualTo(fresh.expressions());
    assertThat(cached.findings(Set.of(Rule.values())))
        .isEqualTo(fresh.findings(Set.of(Rule.values())));
    return cached.modules().stream()
        .filter(module -> !module.isReused())
        .map(SourceModule::name)
        .toList();
  }
}
