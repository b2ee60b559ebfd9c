package io.hmflow.analyzer.query;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.SchemePrinter;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The flow scheme of each binding that the user wrote, as text. */
public final class FlowSchemes {
  private final Assembly program;
  private final LinkedFlows flows;
  private final SchemePrinter printer;
  private final Map<Name, Map<Integer, Piece.Local>> locals = new HashMap<>();

  public FlowSchemes(Assembly program) {
    this.program = program;
    this.flows = program.link().whole();
    DeclarationTable declarations =
        new DeclarationTable(name -> program.module(name).declarations());
    // A core-calculus program declares Bool and Int under the library's names.
    Optional.ofNullable(program.modules().get("Main"))
        .ifPresent(main -> declarations.add(main.declarations()));
    this.printer = new SchemePrinter(declarations);
  }

  /** No lines for a variable that a pattern binds, since that has no scheme of its own. */
  public List<String> linesOf(SourceMap.BindingInfo binding) {
    ModuleSummary module = program.module(binding.owner().module());
    Piece piece = module.piece(binding.owner());
    if (binding.kind() != SourceMap.BindingKind.LOCAL) {
      return lines(module.scheme(binding.owner()), piece.ports(), binding.owner());
    }
    Piece.Local local =
        locals.computeIfAbsent(binding.owner(), unused -> localsOf(piece)).get(binding.variable());
    return local == null ? List.of() : lines(local.scheme(), local.ports(), binding.owner());
  }

  private static Map<Integer, Piece.Local> localsOf(Piece piece) {
    Map<Integer, Piece.Local> byVariable = new HashMap<>();
    piece.locals().forEach(local -> byVariable.putIfAbsent(local.variable(), local));
    return byVariable;
  }

  private List<String> lines(FlowScheme scheme, Ports ports, Name owner) {
    return printer.lines(
        scheme,
        position -> {
          int node = ports.outputs().get(position);
          return node == Ports.NONE
              ? List.of()
              : flows.madeAt(owner, node).stream().map(this::nameOf).distinct().toList();
        });
  }

  private String nameOf(Label label) {
    return label.equals(Label.OUTSIDE)
        ? ModuleView.OUTSIDE.name()
        : program.module(label.module()).sourceMap().labels().get(label.index()).name();
  }
}
