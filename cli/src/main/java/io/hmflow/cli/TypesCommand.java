package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowSchemes;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.cli.report.Words;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TypePrinter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow types}. */
@Command(
    description = "Print each binding's type.",
    footer = {"", "Example: hmflow types --flow Main.hs"})
final class TypesCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .hs, .lhs or .lam file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--flow", description = "Add each binding's flow scheme.")
  boolean showsFlow;

  @Mixin SourceFlags sources = new SourceFlags();

  @Override
  public int run(Terminal terminal) {
    Build build = Builder.fromPaths(paths, sources.toOptions());
    terminal.print(out -> write(build, out));
    return ExitCode.DONE;
  }

  private void write(Build build, Writer out) throws IOException {
    Set<ModuleSummary> seen = new HashSet<>();
    for (Assembly program : build.programs()) {
      FlowSchemes schemes = showsFlow ? new FlowSchemes(program) : null;
      for (ModuleSummary module : program.modules().values()) {
        if (module.role() == ModuleSummary.Role.USER && seen.add(module)) {
          out.write((seen.size() > 1 ? "\n-- " : "-- ") + Words.inert(module.file()) + "\n");
          writeBindings(module, schemes, out);
        }
      }
    }
  }

  private static void writeBindings(ModuleSummary module, @Nullable FlowSchemes schemes, Writer out)
      throws IOException {
    List<SourceMap.BindingInfo> bindings = new ArrayList<>(module.sourceMap().bindings());
    bindings.sort(Comparator.comparing(SourceMap.BindingInfo::span));
    for (SourceMap.BindingInfo binding : bindings) {
      out.write(binding.name() + " :: " + TypePrinter.print(binding.type()) + "\n");
      for (String line : schemes == null ? List.<String>of() : schemes.linesOf(binding)) {
        out.write("    " + Words.inert(line) + "\n");
      }
    }
  }
}
