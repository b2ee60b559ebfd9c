package io.hmflow.tests.property;

import io.hmflow.analyzer.link.Linker;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Name;
import io.hmflow.flow.FlowInference;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.flow.summary.Piece;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The analysis under test: flow inference on each of a program's modules, then the linker. */
public final class TypeBasedAnalysis implements Function<CheckedProgram, Flows> {
  @Override
  public Flows apply(CheckedProgram program) {
    return link(program, infer(program));
  }

  static Flows link(CheckedProgram program, ModuleFlows flows) {
    Map<Name, Piece> pieces = flows.pieces();
    return Linker.link(
        CheckedProgram.ROOTS,
        List.copyOf(pieces.keySet()),
        name ->
            pieces.containsKey(name)
                ? pieces.get(name)
                : program.library().module(name.module()).piece(name));
  }

  /** The schemes and pieces of all the program's own modules. */
  static ModuleFlows infer(CheckedProgram program) {
    Map<Name, FlowScheme> schemes = new LinkedHashMap<>();
    Map<Name, Piece> pieces = new LinkedHashMap<>();
    for (CoreModule module : program.own()) {
      ModuleFlows flows =
          FlowInference.infer(
              module,
              program.declarations(),
              name ->
                  schemes.containsKey(name)
                      ? schemes.get(name)
                      : program.library().module(name.module()).scheme(name));
      schemes.putAll(flows.schemes());
      pieces.putAll(flows.pieces());
    }
    return new ModuleFlows(schemes, pieces);
  }
}
