package io.hmflow.infer.module;

import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * All that an importer may know about a module. It does not depend on the bodies of functions,
 * except through their inferred types.
 *
 * @param exportedTypes the types and classes that it exports, its own or not
 * @param values its own constructors, fields and methods, and the variables that it exports
 * @param types its own types and classes
 * @param fixities those that it declares
 * @param overlaps the instances that have an overlap pragma, by name
 * @param orphanModules the modules, among itself and its transitive imports, that declare an
 *     instance which neither its class nor its type leads to
 * @param hasErrors whether it, or something that it imports, failed to check
 * @param isComplete false if errors may have lost some of its exports or instances
 */
public record ModuleInterface(
    String name,
    List<ExportedValue> exportedValues,
    List<Name> exportedTypes,
    SortedMap<String, ValueInfo> values,
    SortedMap<String, TypeInfo> types,
    SortedMap<String, Fixity> fixities,
    Declarations declarations,
    SortedMap<String, Overlap> overlaps,
    List<String> orphanModules,
    boolean hasErrors,
    boolean isComplete) {

  /** The interface of a module about which an error leaves nothing known. */
  public static ModuleInterface lost(String name) {
    return new ModuleInterface(
        name,
        List.of(),
        List.of(),
        Collections.emptySortedMap(),
        Collections.emptySortedMap(),
        Collections.emptySortedMap(),
        new Declarations(List.of(), List.of(), List.of()),
        Collections.emptySortedMap(),
        List.of(),
        true,
        false);
  }

  /** The top-level bindings behind its exports, its own or not. */
  public List<Name> exportedBindings() {
    return exportedValues.stream().flatMap(value -> value.bindings().stream()).toList();
  }
}
