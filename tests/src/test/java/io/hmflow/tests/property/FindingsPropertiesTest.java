package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Finding;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Rule;
import io.hmflow.baselines.interpreter.Observations;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.syntax.SourceFile;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FindingsPropertiesTest {

  @Provide
  Arbitrary<GeneratedProgram> programs() {
    return Programs.haskell();
  }

  @Property(seed = "5", tries = 60)
  void everyFailureOfARunIsReportedAndNoCodeThatRunsIs(
      @ForAll("programs") GeneratedProgram source) {
    CheckedProgram program = CheckedProgram.of(source);
    Observations run = program.run(Strategy.NEED).observations();
    List<Finding> findings = findingsOf(source);
    RunAgainstFindings both = new RunAgainstFindings(program.core(), run, findings);

    assertThat(both.unreportedFailures()).isEmpty();
    assertThat(both.refusals()).allMatch(both::isBlamedAtAUse);
    assertThat(both.refuted()).isEmpty();

    Coverage.require(10, "a match fails", !run.matchFailures().isEmpty());
    Coverage.require(1, "the library refuses a value", !both.refusals().isEmpty());
    for (Rule rule : List.of(Rule.DEAD_CODE, Rule.NEVER_CALLED, Rule.UNREACHABLE_BRANCH)) {
      Coverage.require(
          10, rule.id(), findings.stream().anyMatch(finding -> finding.rule() == rule));
    }
  }

  private static List<Finding> findingsOf(GeneratedProgram source) {
    Options options = Options.defaults().withThreads(1);
    for (SourceFile file : source.files()) {
      options = options.withText(Path.of(file.name()), file.text());
    }
    List<Path> paths = source.files().stream().map(file -> Path.of(file.name())).toList();
    return Hmflow.analyze(paths, options).get().findings(Set.of(Rule.values()));
  }
}
