package io.hmflow.cli.report;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The report for a person: a summary, the dead bindings, and the calls that need an analysis. */
final class TextReport {
  private final Program program;
  private final Writer out;

  TextReport(Program program, Writer out) {
    this.program = program;
    this.out = out;
  }

  void write(boolean showsExpressions) throws IOException {
    List<Call> calls =
        program.calls().stream().filter(call -> call.isReachable() && !call.isImplicit()).toList();
    List<Binding> bindings =
        program.bindings().stream().filter(each -> each.kind() != Binding.Kind.LOCAL).toList();
    List<Binding> dead = bindings.stream().filter(each -> !each.isReachable()).toList();
    writeSummary(calls, bindings.size(), dead.size());
    heading("Dead bindings", dead);
    for (Binding binding : dead) {
      line("  " + binding.location() + "  " + binding.name());
    }
    List<Call> hidden = calls.stream().filter(TextReport::needsAnalysis).toList();
    heading("Calls whose targets cannot be read off the source", hidden);
    for (Call call : hidden) {
      line("  " + call.location() + "  " + call.calleeText() + ", in " + call.in());
      writeValues(call.targets(), "never runs: no function arrives here");
    }
    List<Expression> expressions = showsExpressions ? program.expressions() : List.of();
    heading("Expressions", expressions);
    for (Expression expression : expressions) {
      Location place = expression.location();
      line(
          "  "
              + place
              + "-"
              + place.endLine()
              + ":"
              + place.endCol()
              + "  :: "
              + expression.type());
      writeValues(expression.values(), "no value arrives here");
    }
  }

  private void writeSummary(List<Call> calls, int bindings, int dead) throws IOException {
    long single = calls.stream().filter(Call::hasSingleTarget).count();
    line(
        Words.count(program.modules().size(), "module")
            + ", "
            + Words.count(bindings, "binding")
            + " ("
            + Words.grouped(dead)
            + " dead), "
            + Words.count(calls.size(), "reachable call")
            + " ("
            + Words.grouped(single)
            + " with one target)");
  }

  /** A method of one library instance, such as {@code +} on {@code Int}, surprises nobody. */
  private static boolean needsAnalysis(Call call) {
    return switch (call.kind()) {
      case DIRECT -> false;
      case METHOD -> !call.hasSingleTarget() || !call.targets().get(0).isLibrary();
      case INDIRECT -> true;
    };
  }

  private void writeValues(List<Value> values, String ifNone) throws IOException {
    if (values.isEmpty()) {
      line("      (" + ifNone + ")");
    }
    Set<String> lines = new LinkedHashSet<>();
    for (Value value : values) {
      lines.add("      -> " + value.name() + placeOf(value));
    }
    for (String text : lines) {
      line(text);
    }
  }

  private static String placeOf(Value value) {
    if (value.kind() == Value.Kind.UNKNOWN) {
      return value.location().isEmpty() ? "  (from outside the program)" : "  (unknown code)";
    }
    return value.isLibrary() ? "" : "  " + value.location().orElseThrow();
  }

  private void heading(String title, List<?> items) throws IOException {
    if (!items.isEmpty()) {
      out.write("\n" + title + "\n");
    }
  }

  private void line(String text) throws IOException {
    out.write(Words.inert(text));
    out.write('\n');
  }
}
