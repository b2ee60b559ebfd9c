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
import java.util.SortedMap;
import java.util.function.Supplier;

/** A summary that has just been inferred. Digests cost time, so they wait until they are wanted. */
public final class FreshSummary implements ModuleSummary {

  /** Where a module stands in its build. */
  public record Identity(String file, Role role, List<String> imports) {}

  /** What it was made from. */
  public record Origin(Provenance provenance, SortedMap<String, Reliance> reliances) {}

  private final Identity identity;
  private final ModuleInterface moduleInterface;
  private final Declarations declarations;
  private final SourceMap sourceMap;
  private final SourceFacts sourceFacts;
  private final List<Name> foreignExports;
  private final ModuleFlows flows;

  // Its maker holds the imports as they were, which a summary that is reused must not keep alive.
  private final Once<Origin> origin;
  private final Once<String> fingerprint = new Once<>(() -> Fingerprints.ofModule(this));
  private final Once<String> interfaceDigest = new Once<>(() -> Fingerprints.ofInterface(this));
  private final Once<Outline> outline = new Once<>(() -> Outline.of(sourceMap()));
  private final Once<LabelIndex> labelIndex = new Once<>(() -> LabelIndex.of(sourceMap()));

  public FreshSummary(
      Identity identity,
      Supplier<Origin> findOrigin,
      ModuleInterface moduleInterface,
      CoreModule core,
      SourceFacts sourceFacts,
      List<Name> foreignExports,
      ModuleFlows flows) {
    this.identity = identity;
    this.origin = new Once<>(findOrigin);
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
  public Provenance provenance() {
    return origin.get().provenance();
  }

  @Override
  public SortedMap<String, Reliance> reliances() {
    return origin.get().reliances();
  }

  @Override
  public String interfaceDigest() {
    return interfaceDigest.get();
  }

  @Override
  public String fingerprint() {
    return fingerprint.get();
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
  public Outline outline() {
    return outline.get();
  }

  @Override
  public LabelIndex labelIndex() {
    return labelIndex.get();
  }

  @Override
  public void prepareForReport() {
    outline();
    labelIndex();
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
