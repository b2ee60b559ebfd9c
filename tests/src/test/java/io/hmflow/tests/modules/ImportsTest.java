package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Call;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Value;
import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
  @TempDir Path folder;

  @Test
  void aLargeBuildFindsImportsAndErrorsFromHeadersAlone() {
    Fixtures.write(
        folder, "Main.hs", "import Lib", "main = apply print", "--" + " filler".repeat(100_000));
    Fixtures.write(folder, "Lib.hs", "module Lib where {", "import Base;", "apply f = f base }");
    Fixtures.write(folder, "Base.hs", "module Base where", "import Data.Char", "base = ord 'a'");
    Path main = folder.resolve("Main.hs");
    assertThat(Fixtures.targetsOf(Fixtures.analyze(main), "f"))
        .singleElement()
        .asString()
        .endsWith(".print");

    Fixtures.write(
        folder, "Base.hs", "module Base where", "import Data.Char", "base = 1", "import Data.List");
    assertThat(Commands.refusal("analyze", main))
        .contains("Base.hs:4:1: error", "imports must come before");
  }

  @Test
  void findsImportsAtTheRootThatAModulesNameImplies() {
    Path leaf = Fixtures.write(folder, "src/A/B/C.hs", "module A.B.C where", "import A.D", "c = d");
    Fixtures.write(folder, "src/A/D.lhs", "Text.", "", "> module A.D where", "> d = 'd'");
    assertThat(Fixtures.analyze(leaf).modules())
        .extracting(SourceModule::name)
        .containsExactly("A.B.C", "A.D");
  }

  @Test
  void findsImportsUnderEachImportFolder() {
    Path main = Fixtures.write(folder, "app/Main.hs", "import Lib", "main = hello");
    Fixtures.write(folder, "src/Lib.hs", "module Lib where", "hello = print 1");
    assertThat(Commands.refusal("analyze", main))
        .contains("Main.hs:1:8: error: cannot find module `Lib`", "Lib.hs-stub");
    assertThat(Commands.output("analyze", "-i" + folder.resolve("src"), main))
        .startsWith("2 modules");
  }

  @Test
  void aMissingModuleHidesNoOtherError() {
    Path main =
        Fixtures.write(folder, "Main.hs", "import Gone (x)", "y = x", "z = not 'c'", "main = y");
    assertThat(Hmflow.analyze(List.of(main), Options.defaults()).getLeft())
        .extracting(problem -> problem.location().orElseThrow().line())
        .containsExactly(1, 3);
  }

  @Test
  void namesEveryModuleOfAnImportCycle() {
    Path first = Fixtures.write(folder, "A.hs", "module A where", "import B");
    Fixtures.write(folder, "B.hs", "module B where", "import A");
    assertThat(Commands.refusal("analyze", first))
        .contains("B.hs:2:8: error: import cycle: A imports B imports A");
  }

  @Test
  void refusesAFileThatHoldsAnotherModule() {
    Path main = Fixtures.write(folder, "Main.hs", "import Lib", "main = return ()");
    Fixtures.write(folder, "Lib.hs", "module Other where");
    assertThat(Commands.refusal("analyze", main)).contains("Lib.hs holds `Other`");
  }

  @Test
  void theUsersModuleComesBeforeTheLibrarys() {
    Path main = Fixtures.write(folder, "Main.hs", "import Data.Tree", "main = mine ()");
    Fixtures.write(folder, "Data/Tree.hs", "module Data.Tree where", "mine x = print x");
    assertThat(Fixtures.targetsOf(Fixtures.analyze(main), "mine"))
        .containsExactly("Data.Tree.mine");
  }

  @Test
  void unrelatedProgramsShareAModuleAndKeepTheirOwn() {
    Fixtures.write(folder, "Shared.hs", "module Shared where", "run f = f ()", "spare = ()");
    Fixtures.write(folder, "One.hs", "import Shared", "one () = print 1", "main = run one");
    Fixtures.write(folder, "two/Main.hs", "import Shared", "import Own", "main = run two");
    Fixtures.write(folder, "two/Own.hs", "module Own where", "two () = print 2");
    Fixtures.write(folder, "three/Main.hs", "import Own", "main = three");
    Fixtures.write(folder, "three/Own.hs", "module Own where", "three = print 3");
    Fixtures.write(folder, "dist-newstyle/Junk.hs", "not haskell (");
    Program program = Fixtures.analyze(folder);
    assertThat(Fixtures.targetsOf(program, "f")).containsExactly("Main.one", "Own.two");
    assertThat(Fixtures.deadBindings(program)).containsExactly("Shared.spare");
  }

  @Test
  void aStubStandsForUnknownCode() {
    Fixtures.write(
        folder,
        "Web.hs-stub",
        "module Web where",
        "data Request",
        "serve :: ((Int -> Int) -> IO ()) -> IO ()",
        "same :: a -> a");
    Path main =
        Fixtures.write(
            folder,
            "Main.hs",
            "import Web",
            "handle reply = print (reply 1)",
            "main = let act = same serve in act handle");
    Program program = Fixtures.analyze(main);
    assertThat(program.modules()).hasSize(1);
    assertThat(program.calls())
        .filteredOn(call -> call.calleeText().equals("reply"))
        .flatExtracting(Call::targets)
        .extracting(Value::kind)
        .containsExactly(Value.Kind.UNKNOWN);
    assertThat(program.functionsWithKnownCallers()).isEmpty();
  }

  @Test
  void keepGoingReportsTheRestAndCallsNoExportDead() {
    Fixtures.write(folder, "Lib.hs", "module Lib (used) where", "used f = f ()", "private = ()");
    Path main = Fixtures.write(folder, "Main.hs", "import Lib", "main = used 'c'");
    Commands.Result result = Commands.run("analyze", "--keep-going", main);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("Main.hs:2:", "dead code may go unreported");
    assertThat(result.out()).contains("Lib.private", "-> unknown").doesNotContain("  Lib.used\n");
  }
}
