package io.hmflow.analyzer.summary;

import io.hmflow.core.Declarations;
import io.hmflow.core.Instance;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.infer.module.ModuleInterface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;

/** A summary read from bytes. Each part is decoded when it is first wanted. */
final class StoredSummary implements ModuleSummary {
  private final String name;
  private final String file;
  private final Role role;
  private final List<String> imports;
  private final Provenance provenance;
  private final String fingerprint;
  private final Supplier<ModuleInterface> moduleInterface;
  private final Supplier<Declarations> declarations;
  private final List<Name> foreignExports;
  private final List<Name> bindings;
  private final List<FlowScheme> schemes;
  private final List<Piece> pieces;
  private final Supplier<SourceMap> sourceMap;
  private final Supplier<SourceFacts> sourceFacts;
  private final Supplier<Outline> outline;
  private final Optional<Supplier<Skeleton>> skeleton;
  private final Supplier<LabelIndex> labelIndex;
  private final Supplier<String> interfaceDigest;
  private final Supplier<SortedMap<String, Reliance>> reliances;

  /** Reads the root record, which {@link #write} writes. */
  StoredSummary(RecordReader in, SummaryFormat form) {
    name = in.text();
    file = in.file();
    role = in.choice(Role.values());
    imports = in.list(RecordReader::text);
    provenance = new Provenance(in.text(), in.text(), in.text(), in.sortedMap(RecordReader::text));
    fingerprint = in.text();
    moduleInterface = in.lazy(InterfaceFormat::read);
    declarations = in.lazy(this::readDeclarations);
    foreignExports = in.list(RecordReader::name);
    bindings = in.lazyList(RecordReader::name);
    schemes = in.lazyList(FlowFormat::readScheme);
    pieces = in.bulkyList(FlowFormat::readPiece);
    sourceMap = in.lazy(SourceMapFormat::read);
    sourceFacts = in.lazy(SourceFactsFormat::read);
    if (form == SummaryFormat.INTERNAL) {
      skeleton = Optional.of(in.lazy(from -> SkeletonFormat.read(from, bindings)));
      labelIndex = in.lazy(LabelIndex::read);
      interfaceDigest = in.lazy(RecordReader::text);
      reliances = in.lazy(from -> from.sortedMap(Reliance::read));
    } else {
      skeleton = Optional.empty();
      labelIndex = LazyList.single(() -> LabelIndex.of(sourceMap()));
      interfaceDigest = LazyList.single(() -> Fingerprints.ofInterface(this));
      reliances = Collections::emptySortedMap;
    }
    outline =
        hasOutline(form, role)
            ? in.lazy(OutlineFormat::read)
            : LazyList.single(() -> Outline.of(sourceMap()));
  }

  /** Reports seldom list the library's calls and bindings. */
  private static boolean hasOutline(SummaryFormat form, Role role) {
    return form == SummaryFormat.INTERNAL && role == Role.USER;
  }

  static void write(RecordWriter out, ModuleSummary summary, SummaryFormat form) {
    out.text(summary.name()).file(summary.file()).choice(summary.role());
    out.list(summary.imports(), RecordWriter::text);
    Provenance origin = summary.provenance();
    out.text(origin.sourceDigest()).text(origin.settingsDigest()).text(origin.includesDigest());
    out.sortedMap(origin.dependencies(), RecordWriter::text);
    out.text(summary.fingerprint());
    out.lazy(summary.moduleInterface(), InterfaceFormat::write);
    out.lazy(summary, StoredSummary::writeDeclarations);
    out.list(summary.foreignExports(), RecordWriter::name);
    List<Name> bindings = summary.bindings();
    out.lazyList(bindings, RecordWriter::name);
    out.lazyList(bindings, (to, binding) -> FlowFormat.writeScheme(to, summary.scheme(binding)));
    out.bulkyList(bindings, (to, binding) -> FlowFormat.writePiece(to, summary.piece(binding)));
    out.lazy(summary.sourceMap(), SourceMapFormat::write);
    out.lazy(summary.sourceFacts(), SourceFactsFormat::write);
    if (form == SummaryFormat.INTERNAL) {
      out.lazy(summary.skeleton(), SkeletonFormat::write);
      out.lazy(summary.labelIndex(), LabelIndex::write);
      out.lazy(summary.interfaceDigest(), RecordWriter::text);
      out.lazy(summary.reliances(), (to, all) -> to.sortedMap(all, Reliance::write));
    }
    if (hasOutline(form, summary.role())) {
      out.lazy(summary.outline(), OutlineFormat::write);
    }
  }

  /** Only the instances that the interface lacks. */
  static void writeDeclarations(RecordWriter out, ModuleSummary summary) {
    Set<Name> shown = new HashSet<>();
    summary.moduleInterface().declarations().instances().forEach(each -> shown.add(each.name()));
    List<Instance> generated = new ArrayList<>(summary.declarations().instances());
    generated.removeIf(instance -> shown.contains(instance.name()));
    out.list(generated, DeclarationFormat::writeInstance);
  }

  private Declarations readDeclarations(RecordReader in) {
    Declarations shown = moduleInterface().declarations();
    List<Instance> instances = new ArrayList<>(shown.instances());
    instances.addAll(in.list(DeclarationFormat::readInstance));
    return new Declarations(shown.dataTypes(), shown.classes(), List.copyOf(instances));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public List<String> imports() {
    return imports;
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public String interfaceDigest() {
    return interfaceDigest.get();
  }

  @Override
  public SortedMap<String, Reliance> reliances() {
    return reliances.get();
  }

  @Override
  public ModuleInterface moduleInterface() {
    return moduleInterface.get();
  }

  @Override
  public Declarations declarations() {
    return declarations.get();
  }

  @Override
  public List<Name> bindings() {
    return bindings;
  }

  @Override
  public FlowScheme scheme(Name binding) {
    return schemes.get(indexOf(binding));
  }

  @Override
  public Piece piece(Name binding) {
    return pieces.get(indexOf(binding));
  }

  @Override
  public boolean hasSkeleton() {
    return skeleton.isPresent();
  }

  @Override
  public Skeleton skeleton() {
    return skeleton.orElseThrow().get();
  }

  @Override
  public SourceMap sourceMap() {
    return sourceMap.get();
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
    if (hasSkeleton()) {
      // Reading a name decodes it, and the list keeps it.
      for (List<Name> names : List.of(bindings, skeleton().mentioned())) {
        names.forEach(Objects::requireNonNull);
      }
    }
  }

  @Override
  public SourceFacts sourceFacts() {
    return sourceFacts.get();
  }

  @Override
  public List<Name> foreignExports() {
    return foreignExports;
  }

  private int indexOf(Name binding) {
    int index = Collections.binarySearch(bindings, binding);
    if (index < 0) {
      throw new BadSummaryException("the summary of " + name + " has no binding " + binding);
    }
    return index;
  }
}
