package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Expression;
import io.hmflow.api.FlowPath;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.PathReport;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@code hmflow why}. */
final class WhyCommand implements Subcommand {
  private final Parameter<Position> place;
  private final Parameter<Path> paths;
  private final Parameter<String> forward;
  private final RootFlags roots;
  private final SourceFlags sources;

  WhyCommand(Usage usage) {
    usage.describe(
        "Show how each value reaches an expression.",
        "Example: hmflow why examples/Apply.hs:3:7 examples/Apply.hs");
    place =
        usage.positional("FILE:LINE:COL", Position::parse, "A place in the expression.").required();
    paths = usage.remaining("PATH", Converter.path(), "The program (default: FILE).");
    forward =
        usage.flag(
            "--forward",
            "Show instead where the value or function at that place can go, and be called.");
    roots = new RootFlags(usage);
    sources = new SourceFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Position position = position();
    List<Path> given = paths.isGiven() ? paths.all() : List.of(Path.of(position.file()));
    Program program = FlowReport.of(Builder.fromPaths(given, roots.addTo(sources.toOptions())));
    String file = position.fileIn(program);
    Optional<Expression> expression = program.expressionAt(file, position.line(), position.col());
    if (forward.isGiven()) {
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
    Position position = position();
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

  private Position position() {
    return place.value().orElseThrow();
  }

  private Refusal nothingThere() {
    return new Refusal(
        Problems.unlocated(
            "usage",
            "there is no expression at " + position(),
            "lines and columns count from 1, and the file must be one of the program's"));
  }
}
