package io.hmflow.cli.report;

import static io.hmflow.cli.report.JsonOutput.fixed;

import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.analyzer.query.NumberedReport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * The report for programs, as {@code docs/reports.md} describes it, with one line for each item. It
 * is often many times the size of the source, so threads take turns at stretches of a long list.
 */
final class JsonReport {
  private static final int SCHEMA_VERSION = 1;
  private static final int STRETCH = 2048;
  private static final byte[] FIRST_ITEM = fixed("\n{");
  private static final byte[] NEXT_ITEM = fixed(",\n{");

  private final OutputStream out;
  private final Workers pool;
  private final int threads;

  private final Deque<JsonOutput> spareBuffers = new ArrayDeque<>();

  /** Writes the fields of a list's item. */
  private interface Fields<T> {
    void write(JsonItems to, T item, int index);
  }

  private JsonReport(OutputStream out, Workers pool, int threads) {
    this.out = out;
    this.pool = pool;
    this.threads = threads;
  }

  static void write(FlowReport program, boolean showsExpressions, OutputStream out)
      throws IOException {
    int threads = program.build().threads();
    try (Workers pool = new Workers(threads)) {
      new JsonReport(out, pool, threads).write(program, showsExpressions);
    }
  }

  private void write(FlowReport program, boolean showsExpressions) throws IOException {
    NumberedReport numbered = new NumberedReport(program, showsExpressions);
    out.write(fixed("{\"schemaVersion\":" + SCHEMA_VERSION));
    writeList("modules", program.modules(), (to, module, index) -> to.module(module));
    writeList("labels", numbered.values(), JsonItems::label);
    writeList("bindings", program.bindings(), (to, binding, index) -> to.binding(binding));
    writeList("calls", numbered.calls(), (to, call, index) -> to.call(call.item(), call.ids()));
    if (showsExpressions) {
      writeList(
          "expressions",
          numbered.expressions(),
          (to, expression, index) -> to.expression(expression.item(), expression.ids()));
    }
    if (!program.skippedProblems().isEmpty()) {
      writeList(
          "skippedErrors", program.skippedProblems(), (to, problem, index) -> to.problem(problem));
    }
    out.write(fixed("}\n"));
  }

  private <T> void writeList(String field, List<T> items, Fields<T> fields) throws IOException {
    out.write(fixed(",\n\"" + field + "\":["));
    Executor executor = items.size() > STRETCH ? pool : Runnable::run;
    Deque<CompletableFuture<JsonOutput>> underWay = new ArrayDeque<>();
    for (int next = 0; next < items.size() || !underWay.isEmpty(); ) {
      if (next < items.size() && underWay.size() <= 2 * threads) {
        int first = next;
        JsonOutput buffer = spareBuffers.isEmpty() ? new JsonOutput() : spareBuffers.pop();
        underWay.add(
            CompletableFuture.supplyAsync(() -> stretch(items, first, fields, buffer), executor));
        next += STRETCH;
      } else {
        JsonOutput finished = pool.await(underWay.remove());
        finished.moveTo(out);
        spareBuffers.push(finished);
      }
    }
    out.write(']');
  }

  private <T> JsonOutput stretch(List<T> items, int first, Fields<T> fields, JsonOutput buffer) {
    JsonItems writer = new JsonItems(buffer);
    int end = Math.min(items.size(), first + STRETCH);
    for (int i = first; i < end; i++) {
      buffer.append(i == 0 ? FIRST_ITEM : NEXT_ITEM);
      fields.write(writer, items.get(i), i);
      buffer.append('}');
    }
    return buffer;
  }
}
