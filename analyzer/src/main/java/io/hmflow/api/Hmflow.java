package io.hmflow.api;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.Monitor;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.build.BundledLibrary;
import io.hmflow.analyzer.build.Linkage;
import io.hmflow.analyzer.build.SourceBytes;
import io.hmflow.analyzer.build.SummaryFolder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The entry points. Analyse a whole program at once:
 *
 * <pre>{@code
 * Program program = Hmflow.analyze(List.of(Path.of("Main.hs")), Options.defaults()).get();
 * }</pre>
 *
 * <p>or a module at a time, and link:
 *
 * <pre>{@code
 * Summary lib = Hmflow.analyzeModule(Path.of("Lib.hs"), List.of(), options).get();
 * Summary main = Hmflow.analyzeModule(Path.of("Main.hs"), List.of(lib), options).get();
 * Program program = Hmflow.link(List.of(lib, main), options).get();
 * }</pre>
 *
 * <p>Each gives either all the independent problems that it found, or its result.
 */
public final class Hmflow {
  private Hmflow() {}

  /** Analyses {@code .hs}, {@code .lhs} and {@code .lam} files, or folders, with their imports. */
  public static Either<List<Problem>, Program> analyze(List<Path> paths, Options options) {
    return attempt(() -> FlowReport.of(Builder.fromPaths(paths, options)));
  }

  /**
   * Like {@link #analyze}, but takes from earlier results each module whose text, flags and
   * imported interfaces are as they were. Only the time and {@link SourceModule#isReused} differ.
   */
  public static Either<List<Problem>, Program> reanalyze(
      List<Path> paths, Options options, Collection<Program> earlier) {
    List<Build> builds = earlier.stream().map(program -> ((FlowReport) program).build()).toList();
    return attempt(() -> FlowReport.of(Builder.fromPaths(paths, options, builds, new Monitor())));
  }

  /** The text of a bundled module, given the {@link Location#file} of a place in it. */
  public static Optional<String> librarySource(String file) {
    return BundledLibrary.textOf(file);
  }

  /**
   * Analyses the module in a file, and reads no other module's source.
   *
   * @param imports the summaries of all that it imports, directly or not, but for the bundled
   *     library; others among them do no harm
   */
  public static Either<List<Problem>, Summary> analyzeModule(
      Path file, Collection<Summary> imports, Options options) {
    try {
      return analyzeModule(file.toString(), SourceBytes.of(file, options), imports, options);
    } catch (IOException failure) {
      return Either.left(List.of(Problems.ofFile("read", file, failure)));
    }
  }

  /**
   * Analyses a module given as text.
   *
   * @param fileName names it in locations; its extension says which language it is in
   * @param imports as for {@link #analyzeModule(Path, Collection, Options)}
   */
  public static Either<List<Problem>, Summary> analyzeModule(
      String fileName, String text, Collection<Summary> imports, Options options) {
    return analyzeModule(fileName, text.getBytes(StandardCharsets.UTF_8), imports, options);
  }

  private static Either<List<Problem>, Summary> analyzeModule(
      String fileName, byte[] content, Collection<Summary> imports, Options options) {
    return attempt(
        () -> new SummaryHandle(Builder.oneModule(fileName, content, unwrap(imports), options)));
  }

  /** Reads a summary that {@link Summary#save} or {@code hmflow compile} wrote. */
  public static Either<List<Problem>, Summary> load(Path file) {
    return attempt(() -> new SummaryHandle(SummaryFolder.read(file)));
  }

  /**
   * Links modules, given in any order, into a program. A summary that is missing, or stale against
   * its imports, is a problem. Of the options, only the roots matter.
   */
  public static Either<List<Problem>, Program> link(
      Collection<Summary> summaries, Options options) {
    return attempt(() -> FlowReport.of(Linkage.fromSummaries(unwrap(summaries), options)));
  }

  static <T> Either<List<Problem>, T> attempt(Supplier<T> work) {
    try {
      return Either.right(DeepStack.call(work));
    } catch (Refusal refusal) {
      return Either.left(refusal.problems());
    } catch (BadSummaryException bad) {
      return Either.left(List.of(Problems.of(bad)));
    }
  }

  private static List<ModuleSummary> unwrap(Collection<Summary> summaries) {
    return summaries.stream().map(summary -> ((SummaryHandle) summary).contents()).toList();
  }
}
