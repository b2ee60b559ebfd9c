package io.hmflow.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unsaved texts, and the reuse of earlier results. */
class ReanalysisTest {
  private static final String LIB = "module Lib where\npick a b = a\nsize = 1 :: Int\n";
  private static final String MAIN = "import Lib\nmain = print (pick (+ 1) (* 2) size)\n";

  @TempDir Path folder;
  private Program first;

  @BeforeEach
  void analyseWhatIsSaved() throws IOException {
    Files.writeString(folder.resolve("Lib.hs"), LIB);
    Files.writeString(folder.resolve("Main.hs"), MAIN);
    first = Hmflow.analyze(List.of(folder), Options.defaults()).get();
  }

  @Test
  void anEditThatKeepsTheInterfaceCostsOneModule() {
    assertThat(analysedAgain(withLib(LIB.replace("= a", "=   a")))).containsExactly("Lib");
  }

  @Test
  void anEditThatChangesAFlowReachesTheImporters() {
    assertThat(analysedAgain(withLib(LIB.replace("= a", "= b")))).containsExactly("Lib", "Main");
  }

  @Test
  void otherFlagsReuseNothing() {
    assertThat(analysedAgain(Options.defaults())).isEmpty();
    assertThat(analysedAgain(Options.defaults().withDefine("X"))).containsExactly("Lib", "Main");
  }

  private Options withLib(String text) {
    return Options.defaults().withText(folder.resolve("Lib.hs"), text);
  }

  /** The modules that were not reused, once the result has proved equal to a fresh one. */
  private List<String> analysedAgain(Options options) {
    Program again = Hmflow.reanalyze(List.of(folder), options, List.of(first)).get();
    Program fresh = Hmflow.analyze(List.of(folder), options).get();
    assertThat(again.calls()).isEqualTo(fresh.calls());
    assertThat(again.expressions()).isEqualTo(fresh.expressions());
    assertThat(again.bindings()).isEqualTo(fresh.bindings());
    return again.modules().stream()
        .filter(module -> !module.isReused())
        .map(SourceModule::name)
        .toList();
  }
}
