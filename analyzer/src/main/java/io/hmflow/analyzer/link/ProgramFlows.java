package io.hmflow.analyzer.link;

import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The flows of a program. Its skeletons tell targets and reachability, so its pieces are linked
 * only for other questions; see Note [Skeletons]. Safe for concurrent use.
 */
public final class ProgramFlows implements Flows {
  private final Optional<SkeletonFlows> skeletons;
  private final Supplier<LinkedFlows> linker;
  private @Nullable LinkedFlows whole;

  /**
   * {@code linker} links the pieces. A program has no skeletons if one of its modules lacks one.
   */
  public ProgramFlows(Optional<SkeletonFlows> skeletons, Supplier<LinkedFlows> linker) {
    this.skeletons = skeletons;
    this.linker = linker;
  }

  @Override
  public List<Label> values(String module, int point) {
    return whole().values(module, point);
  }

  @Override
  public List<Label> targets(String module, int call) {
    Optional<List<Label>> known =
        skeletons.isPresent() ? skeletons.get().targets(module, call) : Optional.empty();
    return known.isPresent() ? known.get() : whole().targets(module, call);
  }

  @Override
  public boolean isReachable(Name binding) {
    return skeletons.isPresent()
        ? skeletons.get().isReachable(binding)
        : whole().isReachable(binding);
  }

  public synchronized LinkedFlows whole() {
    if (whole == null) {
      whole = linker.get();
    }
    return whole;
  }
}
