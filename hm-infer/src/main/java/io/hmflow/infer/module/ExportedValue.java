package io.hmflow.infer.module;

import io.hmflow.core.Name;
import java.util.Optional;

/**
 * A value that a module exports.
 *
 * @param parent the type of a constructor or field, or the class of a method
 */
public record ExportedValue(Name name, ValueRole role, Optional<Name> parent) {}
