package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The preprocessor's dealings with other files and with the command line. */
class IncludeTest {
  private static final Options CPP = Options.DEFAULT.withExtension("CPP");

  @TempDir Path directory;

  @Test
  void includedCodeIsPlacedInItsOwnFile() throws IOException {
    Path header = Files.writeString(directory.resolve("shared.h"), "\nshared = 1");

    Parsed<ModuleSyntax> parsed = read("#include \"shared.h\"\nown = 2\n", CPP);

    assertThat(parsed.tree().orElseThrow().declarations())
        .extracting(declaration -> declaration.span().toString())
        .containsExactly(header + ":2:1", directory.resolve("A.hs") + ":2:1");
    assertThat(parsed.includes()).extracting(SourceFile::name).containsExactly(header.toString());
  }

  @Test
  void includeDirectoriesAndDefinesComeFromTheOptions() throws IOException {
    Path folder = Files.createDirectory(directory.resolve("include"));
    Files.writeString(folder.resolve("sizes.h"), "#if FAST\n#define SIZE DOUBLE(4)\n#endif\n");
    Options options =
        CPP.withIncludeDirectory(folder).withDefine("FAST").withDefine("DOUBLE(n)=2 * n");

    assertThat(CaseFile.outcome(read("#include <sizes.h>\nx = SIZE", options)))
        .isEqualTo("(Equation x (OperatorChain [2 4] *))");
  }

  @Test
  void aFileThatIncludesItselfMeetsTheLimit() throws IOException {
    Files.writeString(directory.resolve("loop.h"), "#include \"loop.h\"\n");

    Parsed<ModuleSyntax> parsed = read("#include \"loop.h\"\n", CPP);

    assertThat(CaseFile.outcome(parsed))
        .startsWith("1:1 preprocessor: includes are nested deeper than the limit of 64");
    assertThat(parsed.includes()).hasSize(1);
  }

  @Test
  void exponentialExpansionMeetsTheLimit() throws IOException {
    String source =
        "#define D(x) x x x x x x x x x x\nx = "
            + "D(".repeat(12)
            + "\""
            + "a".repeat(1000)
            + "\""
            + ")".repeat(12);

    assertThat(CaseFile.outcome(read(source, CPP)))
        .startsWith("2:1 preprocessor: macros and includes expand to more than the limit");
  }

  private Parsed<ModuleSyntax> read(String source, Options options) throws IOException {
    return HaskellReader.read(
        SourceFile.read(Files.writeString(directory.resolve("A.hs"), source)), options);
  }
}
