package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootsTest {
  @TempDir Path folder;

  @Test
  void withoutMainTheExportsAreRootsAndReExportsCount() {
    Fixtures.write(folder, "Inner.hs", "module Inner where", "offered = ()", "kept = ()");
    Path outer =
        Fixtures.write(
            folder, "Outer.hs", "module Outer (offered) where", "import Inner", "own = ()");
    assertThat(Fixtures.deadBindings(Fixtures.analyze(outer)))
        .containsExactly("Inner.kept", "Outer.own");
  }

  @Test
  void onlyTheInstancesThatUsersCanReachAreAlive() {
    Path library =
        Fixtures.write(
            folder,
            "Lib.hs",
            "module Lib (make) where",
            "data Leaked = Leaked",
            "data Hidden = Hidden",
            "class Private a where secret :: a -> Int",
            "instance Show Leaked where show _ = \"leaked\"",
            "instance Show Hidden where show _ = \"hidden\"",
            "instance Private Leaked where secret _ = 1",
            "make = Just Leaked");
    assertThat(Fixtures.deadBindings(Fixtures.analyze(library)))
        .containsExactly("Lib.Show[Hidden].show", "Lib.Private[Leaked].secret");
  }

  @Test
  void aScriptWithoutMainIsEnteredWhereItsOwnCodeDoesNotLead() {
    Path script =
        Fixtures.write(
            folder, "Script.hs", "f x = x 3; g y = f (\\t -> t + y)", "ping = pong; pong = ping");
    Program program = Fixtures.analyze(script);
    assertThat(Fixtures.targetsOf(program, "x")).containsExactly("Main.g.lambda");
    assertThat(Fixtures.deadBindings(program)).isEmpty();
  }

  @Test
  void aNamedRootReplacesMain() {
    Path main = Fixtures.write(folder, "Main.hs", "other f = f ()", "main = print 1");
    Program program = Fixtures.analyze(main, Options.defaults().withRoot("Main.other"));
    assertThat(Fixtures.deadBindings(program)).containsExactly("Main.main");
    assertThat(Fixtures.targetsOf(program, "f")).containsExactly("unknown");
    assertThat(Commands.refusal("analyze", "--root", "other", main)).contains("`other`");
  }

  @Test
  void aCabalFileGivesFoldersExtensionsAndRoots() {
    Fixtures.write(
        folder,
        "demo.cabal",
        "name: demo",
        "library",
        "  hs-source-dirs: lib",
        "  exposed-modules: Api",
        "  other-modules: Internal, Paths_demo",
        "  default-extensions: LambdaCase",
        "executable demo",
        "  main-is: Run.hs",
        "  hs-source-dirs: app",
        "  build-depends: base, demo",
        "test-suite spec",
        "  main-is: Spec.hs",
        "  hs-source-dirs: test",
        "  build-depends: base, demo");
    Fixtures.write(folder, "Setup.hs", "import Distribution.Simple");
    Fixtures.write(
        folder,
        "lib/Api.hs",
        "module Api where",
        "import Internal",
        "import Paths_demo",
        "offered = \\case () -> helper",
        "data' = getDataDir");
    Fixtures.write(
        folder,
        "lib/Internal.hs",
        "module Internal where",
        "helper = ()",
        "tested = ()",
        "forgotten = ()");
    Fixtures.write(folder, "app/Run.hs", "main = print 1");
    Fixtures.write(folder, "test/Spec.hs", "import Internal", "main = print tested");
    Program program = Fixtures.analyze(folder);
    assertThat(program.modules())
        .extracting(SourceModule::name)
        .containsExactly("Api", "Internal", "Main", "Main");
    assertThat(Fixtures.deadBindings(program)).containsExactly("Internal.forgotten");
  }

  @Test
  void aListedModuleThatIsMissingIsAnErrorInTheCabalFile() {
    Fixtures.write(folder, "demo.cabal", "name: demo", "library", "  exposed-modules: Here Gone");
    Fixtures.write(folder, "Here.hs", "module Here where");
    assertThat(Commands.refusal("analyze", folder))
        .contains("demo.cabal:3:25: error: cannot find `Gone`");
  }
}
