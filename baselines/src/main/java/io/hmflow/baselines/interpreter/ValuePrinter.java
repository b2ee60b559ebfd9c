package io.hmflow.baselines.interpreter;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;

/** Evaluates a value in full and writes it down. It knows no types: a character is its number. */
final class ValuePrinter {
  private final Machine machine;
  private final StringBuilder text = new StringBuilder();

  private ValuePrinter(Machine machine) {
    this.machine = machine;
  }

  static String print(Machine machine, Value value) {
    ValuePrinter printer = new ValuePrinter(machine);
    printer.write(value);
    return printer.text.toString();
  }

  private void write(Value value) {
    if (value instanceof Value.Word word) {
      text.append(word.value);
    } else if (value instanceof Value.Whole whole) {
      text.append(whole.value);
    } else if (value instanceof Value.Real real) {
      text.append(real.value);
    } else if (value instanceof Value.Data data) {
      write(data);
    } else if (value instanceof Value.Box box) {
      write(new Value.Data(box.shape, box.label, box.content));
    } else {
      text.append(value instanceof Value.Closure ? "<function>" : "<primitive>");
    }
  }

  private void write(Value.Data data) {
    Name name = data.shape.name();
    if (data.fields.length == 0) {
      text.append(name.text());
      return;
    }
    machine.step();
    boolean isTuple = Builtins.isTuple(name);
    text.append(isTuple ? "(" : "(" + name.text() + " ");
    for (int i = 0; i < data.fields.length; i++) {
      text.append(i == 0 ? "" : isTuple ? ", " : " ");
      write(data.fields[i].force());
    }
    text.append(')');
  }
}
