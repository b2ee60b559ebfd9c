package io.hmflow.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.api.Options;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.baselines.interpreter.Host;
import io.hmflow.baselines.interpreter.Interpreter;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.RunOptions;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.CalculusChecker;
import io.hmflow.infer.CheckedModule;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.lambda.LambdaReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A program under test, whose own module is {@code Main}. */
public record Sample(String source, List<CoreModule> modules, Roots roots) {
  public static final String MAIN = "Main";
  public static final Roots RUN_MAIN = new Roots(List.of(new Name(MAIN, "main")), List.of());

  /** Too small for a loop of {@link #STEP_LIMIT} steps that is not made of tail calls. */
  private static final long STACK_BYTES = 1 << 21;

  private static final long STEP_LIMIT = 2_000_000;

  /** A run, with what it wrote. */
  public record Transcript(Run run, String out, String err) {}

  public static Sample calculus(String source) {
    CheckedModule checked =
        CalculusChecker.check(
            LambdaReader.read(SourceFile.of("test.lam", source)).tree().orElseThrow());
    assertThat(checked.diagnostics()).isEmpty();
    return new Sample(source, List.of(checked.core().orElseThrow()), RUN_MAIN);
  }

  /** Writes the source to {@code Main.hs} in the directory, and checks it with the library. */
  public static Sample haskell(Path directory, String source) throws IOException {
    Path file = Files.writeString(directory.resolve("Main.hs"), source);
    Assembly program = Builder.withCore(List.of(file), Options.defaults()).programs().get(0);
    return new Sample(source, program.core(), program.roots());
  }

  public Run run(Strategy strategy) {
    return run(strategy, "", Path.of("")).run();
  }

  public Transcript run(Strategy strategy, String input, Path directory, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Host host = new Host(in, out, err, "test", List.of(arguments), Map.of("A", "b"), directory);
    RunOptions options = new RunOptions(strategy, STEP_LIMIT, true, STACK_BYTES);
    Run run = Interpreter.run(modules, roots, options, host);
    return new Transcript(
        run, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  public Flows zeroCfa() {
    return Cfa.zero(modules, roots, Cfa.DEFAULT_BUDGET);
  }

  public Flows callStringCfa(int k) {
    return Cfa.withCallStrings(k, modules, roots, Cfa.DEFAULT_BUDGET);
  }

  /** The values of the last expression that reads {@code text}, each as the source that made it. */
  public List<String> values(Flows flows, String text) {
    List<Span> spans = sourceMap(MAIN).points().stream().map(SourceMap.PointInfo::span).toList();
    return describe(flows.values(MAIN, last(spans, text)));
  }

  /** The targets of the last call that reads {@code text}. */
  public List<String> targets(Flows flows, String text) {
    List<Span> spans = sourceMap(MAIN).calls().stream().map(SourceMap.CallInfo::span).toList();
    return describe(flows.targets(MAIN, last(spans, text)));
  }

  /** Each label as its source if it is in {@code Main}, and otherwise as its name. */
  public List<String> describe(List<Label> labels) {
    return labels.stream().map(this::describe).toList();
  }

  private String describe(Label label) {
    if (label.equals(Label.OUTSIDE)) {
      return "outside";
    }
    SourceMap.LabelInfo info = sourceMap(label.module()).labels().get(label.index());
    return label.module().equals(MAIN) ? textOf(info.span()) : info.name();
  }

  private int last(List<Span> spans, String text) {
    return IntStream.range(0, spans.size())
        .boxed()
        .filter(index -> textOf(spans.get(index)).equals(text))
        .max(Comparator.comparing(spans::get))
        .orElseThrow(() -> new AssertionError("nothing reads " + text));
  }

  private String textOf(Span span) {
    String line = source.lines().toList().get(span.line() - 1);
    return line.substring(
        span.col() - 1, span.endLine() == span.line() ? span.endCol() - 1 : line.length());
  }

  private SourceMap sourceMap(String module) {
    return modules.stream()
        .filter(each -> each.name().equals(module))
        .findFirst()
        .orElseThrow()
        .sourceMap();
  }
}
