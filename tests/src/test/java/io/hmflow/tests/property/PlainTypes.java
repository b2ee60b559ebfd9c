package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Constraint;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Evidence;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.check.CoreChecker;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Layouts;
import io.hmflow.flow.types.Spreader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares types without flow variables. */
public final class PlainTypes {

  private PlainTypes() {}

  /** Asserts that Core is well typed, and that each flow scheme erases to its binding's type. */
  static void assertKeptByFlowInference(CheckedProgram program, Map<String, ModuleFlows> flows) {
    Spreader spreader = new Spreader(new Layouts(program.declarations()), () -> 0);
    CoreChecker checker = new CoreChecker(program::module);
    for (CoreModule module : program.own()) {
      assertThat(checker.faults(module)).isEmpty();
      for (SourceMap.BindingInfo binding : module.sourceMap().bindings()) {
        // A method's type is shown without the variables and context of its instance.
        if (binding.kind() != SourceMap.BindingKind.METHOD) {
          schemeOf(binding, flows.get(binding.owner().module()))
              .ifPresent(
                  scheme ->
                      assertThat(canonical(erased(scheme, spreader)))
                          .as(binding.name())
                          .isEqualTo(canonical(binding.type())));
        }
      }
    }
  }

  /** None for a variable that Core binds by a pattern. */
  private static Optional<FlowScheme> schemeOf(SourceMap.BindingInfo binding, ModuleFlows flows) {
    if (binding.kind() == SourceMap.BindingKind.TOP) {
      return Optional.of(flows.schemes().get(binding.owner()));
    }
    return flows.pieces().get(binding.owner()).locals().stream()
        .filter(local -> local.variable() == binding.variable())
        .map(Piece.Local::scheme)
        .findFirst();
  }

  private static Type erased(FlowScheme scheme, Spreader spreader) {
    return new Type.Forall(
        scheme.typeParameters(),
        scheme.dictionaries().stream().map(Evidence.Parameter::constraint).toList(),
        erased(spreader.spread(scheme.type())));
  }

  private static Type erased(FlowType type) {
    if (type instanceof FlowType.Data data) {
      return new Type.Constructed(data.layout().name(), erased(data.arguments()));
    } else if (type instanceof FlowType.Leaf leaf) {
      return new Type.Variable(leaf.variable(), erased(leaf.arguments()));
    } else if (type instanceof FlowType.Bound bound) {
      return new Type.Variable(bound.binder().variable(), erased(bound.arguments()));
    }
    FlowType.Quantified quantified = (FlowType.Quantified) type;
    return new Type.Forall(
        quantified.binders().stream().map(FlowType.Binder::variable).toList(),
        quantified.dictionaries().stream()
            .map(FlowType.Data.class::cast)
            .map(record -> new Constraint(record.layout().name(), erased(record.arguments())))
            .toList(),
        erased(quantified.body()));
  }

  private static List<Type> erased(List<FlowType> types) {
    return types.stream().map(PlainTypes::erased).toList();
  }

  /**
   * A text that two types share if they differ only in the names of variables, the modules of names
   * and the order of quantifiers and contexts. A variable that is not quantified has an underscore.
   */
  public static String canonical(Type type) {
    return new Printer().print(type);
  }

  private static final class Printer {
    private final Map<TypeVariable, Integer> numbers = new HashMap<>();
    private final Set<TypeVariable> quantified = new HashSet<>();

    String print(Type type) {
      if (type instanceof Type.Constructed constructed) {
        return applied(constructed.name().text(), constructed.arguments());
      }
      if (type instanceof Type.Variable occurrence) {
        TypeVariable variable = occurrence.variable();
        numbers.putIfAbsent(variable, numbers.size());
        String name = (quantified.contains(variable) ? "t" : "_t") + numbers.get(variable);
        return applied(name, occurrence.arguments());
      }
      List<Constraint> context = new ArrayList<>();
      Type body = type;
      while (body instanceof Type.Forall forall) {
        forall.variables().forEach(numbers::remove);
        quantified.addAll(forall.variables());
        context.addAll(forall.context());
        body = forall.body();
      }
      String text = print(body);
      List<String> constraints =
          context.stream()
              .map(each -> applied(each.className().text(), each.arguments()))
              .sorted()
              .toList();
      return constraints.isEmpty() ? text : "(" + constraints + " => " + text + ")";
    }

    private String applied(String head, List<Type> arguments) {
      return arguments.isEmpty()
          ? head
          : arguments.stream()
              .map(this::print)
              .collect(Collectors.joining(" ", "(" + head + " ", ")"));
    }
  }
}
