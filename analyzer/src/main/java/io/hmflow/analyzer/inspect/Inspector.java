package io.hmflow.analyzer.inspect;

import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gathers a module's {@link SourceFacts}. */
public final class Inspector {
  private Inspector() {}

  /** {@code syntax} is absent for the core calculus. */
  public static SourceFacts inspect(CoreModule module, Optional<ModuleSyntax> syntax) {
    Set<Name> written = new HashSet<>();
    for (SourceMap.PointInfo point : module.sourceMap().points()) {
      written.add(point.owner());
    }
    List<TopBinding> bindings = new ArrayList<>(module.bindings());
    bindings.removeIf(binding -> !written.contains(binding.name()));
    Loops loops = LoopFinder.find(bindings, module.declarations());
    List<SourceFacts.UnreadVariable> unread = new ArrayList<>();
    List<Integer> loopCalls = new ArrayList<>();
    for (TopBinding binding : bindings) {
      unread.addAll(UnreadVariables.in(binding));
      loopCalls.addAll(LoopCalls.in(binding, loops));
    }
    return new SourceFacts(
        List.copyOf(unread), List.copyOf(loopCalls), syntax.map(Silences::in).orElse(List.of()));
  }
}
