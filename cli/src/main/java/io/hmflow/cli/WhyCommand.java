package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Expression;
import io.hmflow.api.FlowPath;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import io.hmflow.cli.report.PathReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow why}. */
@Command(
    description = "Show how each value reaches an expression.",
    footer = {"", "Example: hmflow why examples/Apply.hs:3:7 examples/Apply.hs"})
final class WhyCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE:LINE:COL",
      converter = Position.Converter.class,
      description = "A place in the expression.")
  Position position = new Position("", 1, 1);

  @Parameters(index = "1..*", paramLabel = "PATH", description = "The program (default: FILE).")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--forward",
      description = "Show instead where the value or function at that place can go, and be called.")
  boolean looksForward;

  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();

  @Override
  public int run(Terminal terminal) {
    List<Path> given = paths.isEmpty() ? List.of(Path.of(position.file())) : paths;
    Program program = FlowReport.of(Builder.fromPaths(given, roots.addTo(sources.toOptions())));
    String file = position.fileIn(program);
    Optional<Expression> expression = program.expressionAt(file, position.line(), position.col());
    if (looksForward) {
      List<Value> values = startingValues(program, file, expression);
      terminal.print(out -> new PathReport(out).writeDestinations(program, values));
    } else {
      Expression asked = expression.orElseThrow(this::nothingThere);
      List<FlowPath> ways = program.explain(file, position.line(), position.col());
      terminal.print(out -> new PathReport(out).writePaths(asked, ways));
    }
    return ExitCode.DONE;
  }

  /** The expression's values or, on a function's name or parameters, that function. */
  private List<Value> startingValues(
      Program program, String file, Optional<Expression> expression) {
    Optional<Value> function =
        program.functions().stream()
            .filter(
                each ->
                    each.location().orElseThrow().contains(file, position.line(), position.col()))
            .max(Comparator.comparing(each -> each.location().orElseThrow()));
    boolean isInnermost =
        function.isPresent()
            && expression.stream()
                .allMatch(
                    around ->
                        around.location().compareTo(function.get().location().orElseThrow()) < 0);
    return isInnermost
        ? List.of(function.get())
        : expression.orElseThrow(this::nothingThere).values();
  }

  private Refusal nothingThere() {
    return new Refusal(
        Problems.unlocated(
            "usage",
            "there is no expression at " + position,
            "lines and columns count from 1, and the file must be one of the program's"));
  }
}
