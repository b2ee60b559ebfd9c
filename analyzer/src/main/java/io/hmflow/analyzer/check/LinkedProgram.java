package io.hmflow.analyzer.check;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.summary.ModuleSummary;
import org.jspecify.annotations.Nullable;

/** One program, with the flows that linking gave it. */
public final class LinkedProgram {
  private final Assembly assembly;
  private final LinkedFlows flows;
  private @Nullable Arrivals arrivals;

  public LinkedProgram(Assembly assembly, LinkedFlows flows) {
    this.assembly = assembly;
    this.flows = flows;
  }

  Assembly assembly() {
    return assembly;
  }

  LinkedFlows flows() {
    return flows;
  }

  /** Both rules about matches ask this one, which remembers its searches. */
  Arrivals arrivals() {
    if (arrivals == null) {
      arrivals = new Arrivals(assembly, flows.tracer());
    }
    return arrivals;
  }

  /** Each of several programs may have a module of one name. */
  boolean has(ModuleSummary module) {
    return module.equals(assembly.modules().get(module.name()));
  }
}
