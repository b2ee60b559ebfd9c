package io.hmflow.analyzer.summary;

import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.infer.module.ModuleInterface;
import java.util.List;
import java.util.SortedMap;

/** All that importers and the linker need of a module. Immutable, and safe for concurrent use. */
public interface ModuleSummary {
  String name();

  /** The source file, as reports name it. */
  String file();

  Role role();

  /** The modules that it imports, the implicit Prelude included. */
  List<String> imports();

  Provenance provenance();

  /** A digest of all that importers can see of this module and of those that it depends on. */
  String fingerprint();

  /** A digest of its interface and declarations alone. */
  String interfaceDigest();

  /** By dependency; see Note [Reliance]. The library needs none, and a user's file stores none. */
  SortedMap<String, Reliance> reliances();

  ModuleInterface moduleInterface();

  /** The interface's declarations, and the instances that were generated for the module's code. */
  Declarations declarations();

  /** Its top-level bindings, generated ones too, sorted. */
  List<Name> bindings();

  FlowScheme scheme(Name binding);

  Piece piece(Name binding);

  /** A summary that a user stored has no skeleton. */
  boolean hasSkeleton();

  Skeleton skeleton();

  SourceMap sourceMap();

  Outline outline();

  LabelIndex labelIndex();

  /** Decodes or works out now what a report on this module would, for a thread that has time. */
  void prepareForReport();

  SourceFacts sourceFacts();

  List<Name> foreignExports();

  /** Whose module it is. Reports cover the user's. */
  enum Role {
    USER,
    STUB,
    LIBRARY
  }

  /**
   * What a summary was made from; it stays valid while all of this is the same.
   *
   * @param includesDigest empty if the source includes no other file
   * @param dependencies the fingerprint of each module that its analysis consulted
   */
  record Provenance(
      String sourceDigest,
      String settingsDigest,
      String includesDigest,
      SortedMap<String, String> dependencies) {}
}
