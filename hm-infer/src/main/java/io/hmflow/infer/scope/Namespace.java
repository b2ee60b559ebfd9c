package io.hmflow.infer.scope;

import io.hmflow.core.Name;
import io.hmflow.infer.module.ExportedValue;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The names that one import, or the module's own declarations, bring into scope.
 *
 * @param qualifier what they can be qualified with
 * @param mayLack which names may be absent only because of an error elsewhere
 */
record Namespace(
    String qualifier,
    boolean isQualifiedOnly,
    Map<String, ExportedValue> values,
    Map<String, Name> types,
    Predicate<String> mayLack) {

  /** Whether a name with this qualifier, which may be empty, can come from here. */
  boolean answersTo(String written) {
    return written.isEmpty() ? !isQualifiedOnly : written.equals(qualifier);
  }
}
