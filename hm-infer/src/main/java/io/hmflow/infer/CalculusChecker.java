package io.hmflow.infer;

import io.hmflow.core.Builtins;
import io.hmflow.core.CoreModule;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.infer.calculus.CalculusTranslator;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.ModuleWriter;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Checks a program of the core calculus, as a module {@code Main} that binds {@code main}. */
public final class CalculusChecker {
  private static final Name MAIN = new Name("Main", "main");

  /** The program's own types, under the names that they have in the library. */
  private static final Declarations PRIMITIVE_TYPES =
      new Declarations(
          List.of(
              new DataType(
                  Builtins.BOOL,
                  List.of(),
                  List.of(truth(Builtins.FALSE, 0), truth(Builtins.TRUE, 1)),
                  false),
              new DataType(Builtins.INT, List.of(), List.of(), false)),
          List.of(),
          List.of());

  private CalculusChecker() {}

  public static CheckedModule check(io.hmflow.syntax.lambda.Term program) {
    Reporter reporter = new Reporter();
    Span span = program.span();
    Environment environment = new Environment(MAIN.module(), name -> Optional.of(primitiveTypes()));
    Typing typing =
        new Typing(environment, new InstanceTable(environment, Set.of()), reporter, Set.of(), span);

    Term body = new CalculusTranslator(reporter).translate(program);
    Binding main =
        new Binding.Value(
            new Binding.Declared(new Binder.Global(MAIN), span, Optional.empty()), body);
    List<CheckedBinding> checked = typing.bindings().topLevel(Bindings.of(main));
    Optional<CoreModule> core =
        reporter.failures() > 0
            ? Optional.empty()
            : ModuleWriter.write(MAIN.module(), PRIMITIVE_TYPES, checked, reporter);

    Map<String, ValueInfo> values = new HashMap<>();
    typing.bindings().infoOf(MAIN).ifPresent(info -> values.put(MAIN.text(), info));
    List<ExportedValue> exports =
        List.of(new ExportedValue(MAIN, ValueRole.VARIABLE, Optional.empty()));
    return new CheckedModule(
        reporter.diagnostics(),
        interfaceOf(MAIN.module(), exports, values, core.isEmpty()),
        core,
        List.of());
  }

  private static DataConstructor truth(Name name, int tag) {
    return new DataConstructor(name, Builtins.BOOL, tag, List.of(), List.of(), List.of());
  }

  private static ModuleInterface primitiveTypes() {
    Map<String, ValueInfo> constructors = new HashMap<>();
    for (DataConstructor each : PRIMITIVE_TYPES.dataTypes().get(0).constructors()) {
      constructors.put(
          each.name().text(), new ValueInfo.Constructor(each.type(), each.tag(), List.of(), false));
    }
    return interfaceOf(Builtins.TYPES_MODULE, List.of(), constructors, false);
  }

  private static ModuleInterface interfaceOf(
      String name, List<ExportedValue> exports, Map<String, ValueInfo> values, boolean hasErrors) {
    return new ModuleInterface(
        name,
        exports,
        List.of(),
        Collections.unmodifiableSortedMap(new TreeMap<>(values)),
        Collections.emptySortedMap(),
        Collections.emptySortedMap(),
        PRIMITIVE_TYPES,
        Collections.emptySortedMap(),
        List.of(),
        hasErrors,
        true);
  }
}
