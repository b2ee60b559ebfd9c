package io.hmflow.tests.benchmark.micro;

import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.build.BundledLibrary;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.flow.FlowInference;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.infer.CheckOptions;
import io.hmflow.infer.HaskellChecker;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.tree.ModuleSyntax;
import io.hmflow.tests.benchmark.Family;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each phase on one generated module, given the result of the phase before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xss256m")
public class PhaseBenchmark {
  private static final int LINES = 3_000;

  /** In a chain of lets, flow inference is mostly the simplifying and copying of schemes. */
  @Param({"HUGE_MODULE", "LET_CHAIN"})
  public Family family;

  private final BundledLibrary library = new BundledLibrary();
  private ModuleSummary support;
  private SourceFile source;
  private ModuleSyntax syntax;
  private CoreModule core;

  @Setup
  public void prepare() {
    Map<String, String> files = family.generate(LINES).files();
    if (files.containsKey("Support.hs")) {
      byte[] text = files.get("Support.hs").getBytes(StandardCharsets.UTF_8);
      support = Builder.oneModule("Support.hs", text, List.of(), io.hmflow.api.Options.defaults());
    }
    source = SourceFile.of("Main.hs", files.get("Main.hs"));
    syntax = parse();
    core = inferTypes();
  }

  @Benchmark
  public ModuleSyntax parse() {
    return HaskellReader.read(source, Options.DEFAULT).tree().orElseThrow();
  }

  @Benchmark
  public CoreModule inferTypes() {
    return HaskellChecker.check(
            syntax, name -> Optional.of(summaryOf(name).moduleInterface()), CheckOptions.DEFAULT)
        .core()
        .orElseThrow();
  }

  @Benchmark
  public ModuleFlows inferFlows() {
    DeclarationTable declarations = new DeclarationTable(name -> summaryOf(name).declarations());
    declarations.add(core.declarations());
    return FlowInference.infer(core, declarations, name -> summaryOf(name.module()).scheme(name));
  }

  private ModuleSummary summaryOf(String module) {
    return library.summary(module).orElse(support);
  }
}
