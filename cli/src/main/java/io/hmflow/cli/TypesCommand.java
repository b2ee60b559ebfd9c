package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowSchemes;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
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

/** {@code hmflow types}. */
final class TypesCommand implements Subcommand {
  private final Parameter<Path> paths;
  private final Parameter<String> flow;
  private final SourceFlags sources;

  TypesCommand(Usage usage) {
    usage.describe("Print each binding's type.", "Example: hmflow types --flow Main.hs");
    paths = SourceFlags.paths(usage);
    flow = usage.flag("--flow", "Add each binding's flow scheme.");
    sources = new SourceFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Build build = Builder.fromPaths(paths.all(), sources.toOptions());
    terminal.print(out -> write(build, out));
    return ExitCode.DONE;
  }

  private void write(Build build, Writer out) throws IOException {
    Set<ModuleSummary> seen = new HashSet<>();
    for (Assembly program : build.programs()) {
      FlowSchemes schemes = flow.isGiven() ? new FlowSchemes(program) : null;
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
