package io.hmflow.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.SourceMap;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import io.hmflow.tests.property.PlainTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("conformance")
class ProgramConformanceTest {
  private static final int GENERATED_PROGRAMS = 10;

  @TempDir Path ourFolder;
  @TempDir Path ghcFolder;

  static List<SampleProgram> programs() {
    return SampleProgram.all();
  }

  static Stream<GeneratedProgram> generatedPrograms() {
    return Programs.sample(Programs.haskell(), GENERATED_PROGRAMS);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void typesAndOutputAreGhcs(SampleProgram sample) throws Exception {
    Assembly program = sample.build();
    Ghc.Result ghc = askForTypes(sample, program).main(sample.name()).run(sample.input());

    assertThat(typesOf(program)).containsExactlyInAnyOrderEntriesOf(ghc.types());
    assertThat(sample.run(program, ourFolder).output())
        .as("GHC said: %s", ghc.errors())
        .isEqualTo(ghc.output());
    if (Files.exists(sample.expectedOutput())) {
      assertThat(Files.readString(sample.expectedOutput())).isEqualTo(ghc.output());
    }
  }

  /** They are not run, since they may not end. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("generatedPrograms")
  void generatedProgramsAreHaskell(GeneratedProgram generated) throws Exception {
    List<Path> files = generated.writeTo(ourFolder);
    SampleProgram sample = new SampleProgram(files.get(files.size() - 1));
    Assembly program = sample.build();

    assertThat(typesOf(program))
        .containsExactlyInAnyOrderEntriesOf(
            askForTypes(sample, program).run(sample.input()).types());
  }

  private Ghc askForTypes(SampleProgram sample, Assembly program) throws IOException {
    Ghc ghc = new Ghc(ghcFolder).load(sample.file());
    userModules(program).forEach(module -> ghc.then(":module + *" + module.name()));
    return ghc.describe(typesOf(program).keySet()).then(":module *Main");
  }

  private static Stream<ModuleSummary> userModules(Assembly program) {
    return program.modules().values().stream()
        .filter(module -> module.role() == ModuleSummary.Role.USER);
  }

  private static Map<String, String> typesOf(Assembly program) {
    return userModules(program)
        .flatMap(module -> module.sourceMap().bindings().stream())
        .filter(binding -> binding.kind() == SourceMap.BindingKind.TOP)
        .collect(
            Collectors.toMap(
                SourceMap.BindingInfo::name, binding -> PlainTypes.canonical(binding.type())));
  }
}
