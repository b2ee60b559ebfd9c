package io.hmflow.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFile;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Place;
import io.hmflow.solver.IntArray;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Summaries that are well encoded, and have a right checksum, but say what cannot be. */
class CraftedSummaryTest {
  private static final ModuleSummary SOUND =
      Builder.oneModule("Shapes.hs", Seeds.bytes("Shapes.hs"), List.of(), Options.defaults());

  @TempDir Path folder;

  @Test
  void anInclusionOfANodeThatDoesNotExist() throws IOException {
    assertThat(
            complaint(
                "piece", Piece.class, piece -> with(piece, IntArray.of(0, 99_999), piece.uses())))
        .contains("there is no node 99999");
  }

  @Test
  void aUseOfABindingThatDoesNotExist() throws IOException {
    Piece.Use use =
        new Piece.Use(
            new Name("Shapes", "absent"),
            new Piece.Instantiation(IntArray.EMPTY, Place.NONE),
            Optional.empty());
    assertThat(
            complaint("piece", Piece.class, piece -> with(piece, piece.inclusions(), List.of(use))))
        .contains("Shapes.absent");
  }

  @Test
  void aSchemeThatTheFingerprintDoesNotCover() throws IOException {
    assertThat(complaint("scheme", FlowScheme.class, scheme -> schemeOf(Type.of(Builtins.INT))))
        .contains("fingerprint");
  }

  @Test
  void aTypeThatIsExponentialWhenWrittenOut() throws IOException {
    Type huge =
        Stream.iterate(Type.of(Builtins.INT), half -> Type.function(half, half))
            .skip(60)
            .findFirst()
            .orElseThrow();
    assertThat(complaint("scheme", FlowScheme.class, scheme -> schemeOf(huge)))
        .contains("a type is larger");
  }

  private static FlowScheme schemeOf(Type type) {
    return new FlowScheme(List.of(), List.of(), type, List.of(), IntArray.EMPTY);
  }

  private static Piece with(Piece piece, IntArray inclusions, List<Piece.Use> uses) {
    return new Piece(
        piece.name(),
        piece.nodeCount(),
        inclusions,
        piece.reasons(),
        piece.labels(),
        piece.functionLabels(),
        piece.ports(),
        uses,
        piece.locals(),
        piece.selectedMethods(),
        piece.probes(),
        piece.matches());
  }

  /** What is said of a summary in which the answers of one method are changed. */
  private <T> String complaint(String changed, Class<T> type, UnaryOperator<T> change)
      throws IOException {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          Object answer = method.invoke(SOUND, arguments);
          return method.getName().equals(changed) ? change.apply(type.cast(answer)) : answer;
        };
    Class<?>[] interfaces = {ModuleSummary.class};
    Object crafted = Proxy.newProxyInstance(getClass().getClassLoader(), interfaces, handler);
    Path file = folder.resolve("Shapes.hmf");
    SummaryFile.write((ModuleSummary) crafted, file);
    List<Problem> problems = SummaryFuzzer.use(file);
    assertThat(problems).extracting(Problem::code).containsExactly("bad-summary");
    return problems.get(0).message();
  }
}
