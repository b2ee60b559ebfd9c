package io.hmflow.flow;

import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import io.hmflow.core.TopBinding;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.flow.summary.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;

/** Infers the flow schemes and graph pieces of one module. */
public final class FlowInference {
  private final Function<Name, FlowScheme> imports;
  private final Signatures signatures;
  private final Map<Name, Unit> units = new LinkedHashMap<>();
  private final Map<Name, Scheme> imported = new HashMap<>();

  private FlowInference(DeclarationTable declarations, Function<Name, FlowScheme> imports) {
    this.imports = imports;
    this.signatures = new Signatures(declarations);
  }

  /**
   * Analyses a module.
   *
   * @param declarations must know the module's own declarations too
   * @param imports the scheme of any top-level binding of another module
   * @throws FlowLimitException if a binding is past a limit
   */
  public static ModuleFlows infer(
      CoreModule module, DeclarationTable declarations, Function<Name, FlowScheme> imports) {
    return new FlowInference(declarations, imports).infer(module);
  }

  private ModuleFlows infer(CoreModule module) {
    FixedPoint fixedPoint = new FixedPoint();
    List<FlowRules> bodies = new ArrayList<>();
    for (TopBinding binding : module.bindings()) {
      FlowRules body = new FlowRules(binding, signatures, this::schemeOf, fixedPoint);
      units.put(binding.name(), body.top());
      bodies.add(body);
    }
    for (FlowRules body : bodies) {
      body.generate();
    }
    for (Unit unit : units.values()) {
      fixedPoint.settle(unit);
    }
    Freezer freezer = new Freezer();
    List<Name> sorted = List.copyOf(new TreeSet<>(units.keySet()));
    SkeletonBuilder skeleton = new SkeletonBuilder(sorted);
    Map<Name, FlowScheme> schemes = new LinkedHashMap<>();
    Map<Name, Piece> pieces = new LinkedHashMap<>();
    for (Name binding : sorted) {
      Unit unit = Objects.requireNonNull(units.get(binding));
      schemes.put(binding, freezer.interfaceOf(unit.scheme()));
      pieces.put(binding, freezer.piece(unit, skeleton));
    }
    return new ModuleFlows(
        Collections.unmodifiableMap(schemes),
        Collections.unmodifiableMap(pieces),
        skeleton.build());
  }

  private Scheme schemeOf(Name binding) {
    Unit unit = units.get(binding);
    if (unit != null) {
      return unit.scheme();
    }
    Scheme scheme = imported.get(binding);
    if (scheme == null) {
      scheme = Scheme.thaw(imports.apply(binding), signatures);
      imported.put(binding, scheme);
    }
    return scheme;
  }
}
