package io.hmflow.analyzer.summary;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.infer.module.ModuleInterface;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A summary that has just been inferred. Digests cost time, so they wait until they are wanted. */
public final class FreshSummary implements ModuleSummary {

  /** Where a module stands in its build. */
  public record Identity(String file, Role role, List<String> imports) {}

  private final Identity identity;
  private final ModuleInterface moduleInterface;
  private final Declarations declarations;
  private final SourceMap sourceMap;
  private final SourceFacts sourceFacts;
  private final List<Name> foreignExports;
  private final ModuleFlows flows;

  private @Nullable Supplier<Provenance> origin;
  private @Nullable Provenance provenance;
  private @Nullable String fingerprint;
  private @Nullable Outline outline;

  public FreshSummary(
      Identity identity,
      Supplier<Provenance> origin,
      ModuleInterface moduleInterface,
      CoreModule core,
      SourceFacts sourceFacts,
      List<Name> foreignExports,
      ModuleFlows flows) {
    this.identity = identity;
    this.origin = origin;
    this.moduleInterface = moduleInterface;
    this.declarations = core.declarations();
    this.sourceMap = core.sourceMap();
    this.sourceFacts = sourceFacts;
    this.foreignExports = foreignExports;
    this.flows = flows;
  }

  @Override
  public String name() {
    return moduleInterface.name();
  }

  @Override
  public String file() {
    return identity.file();
  }

  @Override
  public Role role() {
    return identity.role();
  }

  @Override
  public List<String> imports() {
    return identity.imports();
  }

  @Override
  public synchronized Provenance provenance() {
    if (provenance == null) {
      provenance = Objects.requireNonNull(origin).get();
      // It holds the imports as they were, which a summary that is reused must not keep alive.
      origin = null;
    }
    return provenance;
  }

  @Override
  public synchronized String fingerprint() {
    if (fingerprint == null) {
      fingerprint = SummaryFormat.fingerprint(this);
    }
    return fingerprint;
  }

  @Override
  public ModuleInterface moduleInterface() {
    return moduleInterface;
  }

  @Override
  public Declarations declarations() {
    return declarations;
  }

  @Override
  public List<Name> bindings() {
    return flows.skeleton().bindings();
  }

  @Override
  public FlowScheme scheme(Name binding) {
    return Objects.requireNonNull(flows.schemes().get(binding), binding.text());
  }

  @Override
  public Piece piece(Name binding) {
    return Objects.requireNonNull(flows.pieces().get(binding), binding.text());
  }

  @Override
  public boolean hasSkeleton() {
    return true;
  }

  @Override
  public Skeleton skeleton() {
    return flows.skeleton();
  }

  @Override
  public SourceMap sourceMap() {
    return sourceMap;
  }

  @Override
  public synchronized Outline outline() {
    if (outline == null) {
      outline = Outline.of(sourceMap);
    }
    return outline;
  }

  @Override
  public SourceFacts sourceFacts() {
    return sourceFacts;
  }

  @Override
  public List<Name> foreignExports() {
    return foreignExports;
  }
}
