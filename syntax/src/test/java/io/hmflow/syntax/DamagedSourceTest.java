package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a source is damaged, reading it gives a tree or errors at places inside it. */
class DamagedSourceTest {
  private static final List<CaseFile.Case> CASES =
      CaseFile.NAMES.stream().flatMap(name -> CaseFile.read(name).stream()).toList();

  @Property(tries = 3000, seed = "1")
  void neverThrows(@ForAll Random random) {
    CaseFile.Case original = CASES.get(random.nextInt(CASES.size()));
    String donor = CASES.get(random.nextInt(CASES.size())).source();
    String text =
        Damage.apply(Damage.apply(original.source(), donor, random), original.source(), random);

    Parsed<?> parsed = original.read(text);

    assertThat(parsed.tree().isPresent() || !parsed.diagnostics().isEmpty()).isTrue();
    for (Diagnostic error : parsed.diagnostics()) {
      assertThat(error.span().col())
          .as(text)
          .isBetween(1, original.file(text).line(error.span().line()).length() + 1);
      assertThat(error.message()).as(text).doesNotContain("\n", "expected ,", "expected  ");
    }
  }
}
