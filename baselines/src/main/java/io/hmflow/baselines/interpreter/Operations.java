package io.hmflow.baselines.interpreter;

import io.hmflow.core.Primitives;
import java.util.ArrayList;
import java.util.List;

/** Finds the operations of {@code Prelude.Primitive} by name. The first word names the family. */
final class Operations {
  private final DataValues data;
  private final NumberOperations numbers;
  private final SystemOperations system;

  Operations(Machine machine, Host host, Handles handles) {
    this.data = machine.data();
    this.numbers = new NumberOperations(data);
    this.system = new SystemOperations(data, host, handles);
  }

  Operation named(String name) {
    if (name.startsWith("integer")) {
      return numbers.onIntegers(name);
    } else if (name.startsWith("int")) {
      return numbers.onInts(name);
    } else if (name.startsWith("double") || name.startsWith("float")) {
      return numbers.onReals(name);
    } else if (name.startsWith("char")) {
      return numbers.onCharacters(name);
    } else if (name.startsWith("handle")) {
      return system.onHandles(name);
    }
    return switch (name) {
      case Primitives.READ_CELL -> (in, label) -> data.effect(in[0].asElements()[0], label);
      case Primitives.VECTOR_FROM_LIST -> this::vectorFromList;
      case Primitives.VECTOR_INDEX ->
          (in, label) -> in[0].asElements()[(int) in[1].asLong()].force();
      case "world" -> (in, label) -> new Value.Token(label);
      case "faultOfKind" ->
          (in, label) -> {
            throw Thrown.Fault.of((int) in[0].asLong(), data.text(in[1]));
          };
      default -> system.onProcess(name);
    };
  }

  /** Stands for an operation that the interpreter lacks; only running it is an error. */
  static Operation missing(String name) {
    return (in, label) -> {
      throw new Halt(new Outcome.Failed("there is no primitive operation " + name));
    };
  }

  private Value vectorFromList(Value[] in, int label) {
    List<Ref> elements = new ArrayList<>();
    data.forEachElement(in[0], elements::add);
    return new Value.Array(label, elements.toArray(Ref.NONE));
  }
}
