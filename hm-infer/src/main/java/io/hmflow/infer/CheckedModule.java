package io.hmflow.infer;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.syntax.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * What checking one module gives.
 *
 * @param diagnostics in source order
 * @param moduleInterface usable even after errors: what is broken has a type that fits any use
 * @param core absent if there are diagnostics, or if the module depends on something broken or
 *     missing, whose error belongs elsewhere
 * @param foreignExports the bindings that unknown code may call
 */
public record CheckedModule(
    List<Diagnostic> diagnostics,
    ModuleInterface moduleInterface,
    Optional<CoreModule> core,
    List<Name> foreignExports) {}
