package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ModuleInterface;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports, exports and interfaces. */
class ModulesTest {
  private final Program program = new Program();

  @Test
  void anInterfaceIgnoresBodiesPlacesAndHiddenBindings() {
    String header = "module A (T (..), f) where\nimport Data.Typeable\n";
    ModuleInterface before =
        program
            .check(
                header + "data T a = T a deriving Show\nf x = T (x + hidden)  where hidden = 1\n")
            .moduleInterface();
    ModuleInterface after =
        program
            .check(
                header
                    + "\nhidden y = typeOf (Just y)\nf x = hidden 'a' `seq` T (x * 2)\n\ndata T a = T a deriving Show\n")
            .moduleInterface();
    assertThat(after).isEqualTo(before);
  }

  @Test
  void anInterfaceChangesWithAnInferredType() {
    assertThat(program.check("module A where\nf x = not x\n").moduleInterface())
        .isNotEqualTo(program.check("module A where\nf x = [x]\n").moduleInterface());
  }

  @Test
  void reexportsKeepTheirHomeModule() {
    program.core("module A where\ndata T = T {field :: Int}\nf = 'a'\ng = 'b'\n");
    CheckedModule middle =
        program.check("module B (module A, h) where\nimport A hiding (g)\nh = f\n");
    assertThat(middle.moduleInterface().exportedBindings())
        .extracting(Name::toString)
        .containsExactly("A.f", "A.field", "B.h");
    program.core("module C where\nimport A\nimport B\nboth = (f, field (T 1))\n");
  }

  @Test
  void anAbstractTypeHidesItsConstructors() {
    program.core("module A (T, make) where\ndata T = T\nmake = T\n");
    assertThat(errors("module B where\nimport A (T (..), make)\nx = [make, T]\n"))
        .containsExactly("3 unbound-name");
    assertThat(errors("module B where\nimport A (T (T))\n")).containsExactly("2 bad-import");
  }

  @Test
  void twoThingsOfOneNameCannotBothBeExported() {
    assertThat(errors("module A (A.map, Prelude.map) where\nmap = ()\n"))
        .containsExactly("1 bad-export");
  }

  @Test
  void fixitiesAndSynonymsCrossModules() {
    program.core(
        "module A where\ninfixr 5 %\ntype Many a = [a]\n(%) :: a -> Many a -> Many a\n(%) = (:)\n");
    program.core(
        "module B where\nimport qualified A as Q\nx :: Q.Many Char\nx = 'a' Q.% 'b' Q.% []\n");
  }

  @Test
  void anOrphanInstanceIsSeenThroughAnyChainOfImportsAndNotOtherwise() {
    program.core("module Type where\ndata T = T\n");
    program.core("module Orphan () where\nimport Type\ninstance Show T where show _ = \"T\"\n");
    program.core("module Middle () where\nimport Orphan ()\n");
    program.core("module Sees where\nimport Type\nimport Middle\nx = show T\n");
    assertThat(errors("module Blind where\nimport Type\nx = show T\n"))
        .containsExactly("3 missing-instance");
  }

  @Test
  void anImporterOfABrokenModuleGetsOnlyItsOwnErrors() {
    assertThat(errors("module A where\nbroken = not 'a'\nsigned :: Int\nsigned = 'a'\n"))
        .hasSize(2);
    assertThat(
            errors("module B where\nimport A\nx = show (broken 1)\ny = not signed\nz = absent\n"))
        .containsExactly("4 type-mismatch", "5 unbound-name");
    CheckedModule innocent = program.check("module C where\nimport A\nx = signed\n");
    assertThat(innocent.diagnostics()).isEmpty();
    assertThat(innocent.core()).isEmpty();
  }

  @Test
  void onlyTheNamesThatAMissingImportMayHoldAreExcused() {
    assertThat(
            errors(
                "module A where\nimport qualified Gone as G\nimport Lost (f)\nx :: G.T\nx = G.g f\ny = h\n"))
        .containsExactly("6 unbound-name");
  }

  @Test
  void aStubIsUnknownCode() {
    String stub = "module Stub where\ndata T\nmake :: (Int -> a) -> T\ninstance Eq T\n";
    assertThat(errors(stub)).containsExactly("3 missing-binding");
    CoreModule core = program.check(stub, new CheckOptions(true, true)).core().orElseThrow();
    assertThat(core.sourceMap().labels())
        .extracting(label -> label.kind() + " " + label.name())
        .containsExactly("UNKNOWN Stub.make", "UNKNOWN Stub.Eq[T].==", "UNKNOWN Stub.Eq[T]./=");
  }

  @Test
  void foreignExportsAreListed() {
    CheckedModule checked =
        program.check("module A () where\nforeign export ccall f :: Int -> Int\nf x = x\n");
    assertThat(checked.foreignExports()).containsExactly(new Name("A", "f"));
  }

  private List<String> errors(String source) {
    return Lists.map(
        program.check(source).diagnostics(), error -> error.span().line() + " " + error.code());
  }
}
