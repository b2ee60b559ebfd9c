package io.hmflow.tests.property;

import io.hmflow.analyzer.link.Linker;
import io.hmflow.analyzer.link.ProgramFlows;
import io.hmflow.analyzer.link.SkeletonFlows;
import io.hmflow.analyzer.link.SkeletonLinker;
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
import java.util.Optional;
import java.util.function.Function;

/** The analysis under test: flow inference on each of a program's modules, then the linker. */
public final class TypeBasedAnalysis implements Function<CheckedProgram, Flows> {
  @Override
  public Flows apply(CheckedProgram program) {
    return link(program, infer(program));
  }

  static ProgramFlows link(CheckedProgram program, Map<String, ModuleFlows> own) {
    List<Name> bindings =
        own.values().stream().flatMap(flows -> flows.pieces().keySet().stream()).toList();
    Function<Name, Piece> pieces =
        name ->
            own.containsKey(name.module())
                ? own.get(name.module()).pieces().get(name)
                : program.library().module(name.module()).piece(name);
    return new ProgramFlows(
        Optional.of(linkSkeletons(program, own)),
        () -> Linker.link(CheckedProgram.ROOTS, bindings, pieces));
  }

  private static SkeletonFlows linkSkeletons(CheckedProgram program, Map<String, ModuleFlows> own) {
    return SkeletonLinker.link(
        CheckedProgram.ROOTS,
        List.copyOf(own.keySet()),
        name ->
            own.containsKey(name)
                ? own.get(name).skeleton()
                : program.library().module(name).skeleton());
  }

  /** The flows of each of the program's own modules. */
  static Map<String, ModuleFlows> infer(CheckedProgram program) {
    Map<String, ModuleFlows> own = new LinkedHashMap<>();
    Function<Name, FlowScheme> schemes =
        name ->
            own.containsKey(name.module())
                ? own.get(name.module()).schemes().get(name)
                : program.library().module(name.module()).scheme(name);
    for (CoreModule module : program.own()) {
      own.put(module.name(), FlowInference.infer(module, program.declarations(), schemes));
    }
    return own;
  }
}
