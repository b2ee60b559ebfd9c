package io.hmflow.infer;

import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.Import;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks one Haskell module against the interfaces of its imports. */
public final class HaskellChecker {
  private HaskellChecker() {}

  /** The module's imports, with the implicit one of the Prelude. */
  public static List<Import> effectiveImports(ModuleSyntax module) {
    List<Import> imports = new ArrayList<>(module.imports());
    if (module.has(Extension.IMPLICIT_PRELUDE)
        && !module.name().text().equals("Prelude")
        && imports.stream().noneMatch(written -> written.module().text().equals("Prelude"))) {
      Span span = module.name().span();
      Identifier prelude = new Identifier(span, "", "Prelude");
      imports.add(
          0, new Import(span, prelude, false, false, Optional.empty(), false, Optional.empty()));
    }
    return List.copyOf(imports);
  }

  /** The library modules that desugaring and deriving may refer to without an import. */
  public static List<String> wiredInModules() {
    return WiredIn.MODULES;
  }

  /**
   * Checks a module.
   *
   * @param interfaces answers for all transitive imports and for {@link #wiredInModules()}. It is
   *     asked only for what the module needs. An import that it cannot answer for is the caller's
   *     to report: the names that may come from there are accepted silently.
   */
  public static CheckedModule check(
      ModuleSyntax module,
      Function<String, Optional<ModuleInterface>> interfaces,
      CheckOptions options) {
    return new ModuleChecker(module, interfaces, options).check();
  }
}
