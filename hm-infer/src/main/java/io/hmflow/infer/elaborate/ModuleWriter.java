package io.hmflow.infer.elaborate;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Declarations;
import io.hmflow.core.Definition;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.types.SizeBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the top-level bindings of a module, and the source map that they index. */
public final class ModuleWriter {
  final List<SourceMap.LabelInfo> labels = new ArrayList<>();
  final List<SourceMap.CallInfo> calls = new ArrayList<>();
  final List<SourceMap.PointInfo> points = new ArrayList<>();
  final List<SourceMap.BindingInfo> reported = new ArrayList<>();
  private final List<TopBinding> bindings = new ArrayList<>();

  private ModuleWriter() {}

  /** The module in Core, unless one of its types proves too large, which is then reported. */
  public static Optional<CoreModule> write(
      String name, Declarations declarations, List<CheckedBinding> checked, Reporter reporter) {
    ModuleWriter module = new ModuleWriter();
    for (CheckedBinding binding : checked) {
      try {
        module.add(binding);
      } catch (SizeBudget.Exceeded e) {
        new TypeErrors(reporter).tooLarge(binding.span());
        return Optional.empty();
      }
    }
    module.reported.sort((first, second) -> first.span().compareTo(second.span()));
    SourceMap sourceMap =
        new SourceMap(
            List.copyOf(module.labels),
            List.copyOf(module.calls),
            List.copyOf(module.points),
            List.copyOf(module.reported));
    return Optional.of(new CoreModule(name, declarations, List.copyOf(module.bindings), sourceMap));
  }

  private void add(CheckedBinding binding) {
    Name name = ((Binder.Global) binding.binder()).name();
    Definition definition = new CoreWriter(this, name).definition(binding, SourceMap.NONE);
    bindings.add(new TopBinding(name, binding.span(), definition));
  }
}
