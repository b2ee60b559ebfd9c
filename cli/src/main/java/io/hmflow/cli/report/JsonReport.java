package io.hmflow.cli.report;

import static io.hmflow.cli.report.JsonOutput.fixed;

import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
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
  private final ValueIds ids;
  private final Deque<JsonOutput> spareBuffers = new ArrayDeque<>();

  /** Writes the fields of a list's item. */
  private interface Fields<T> {
    void write(JsonItems to, T item, int index);
  }

  private JsonReport(OutputStream out, Workers pool, int threads, ValueIds ids) {
    this.out = out;
    this.pool = pool;
    this.threads = threads;
    this.ids = ids;
  }

  static void write(FlowReport program, boolean showsExpressions, OutputStream out)
      throws IOException {
    List<Call> calls = program.calls();
    Optional<List<Expression>> expressions =
        showsExpressions ? Optional.of(program.expressions()) : Optional.empty();
    ValueIds ids = new ValueIds(calls.size() + expressions.orElse(List.of()).size());
    int threads = Runtime.getRuntime().availableProcessors();
    try (Workers pool = new Workers(threads)) {
      new JsonReport(out, pool, threads, ids).write(program, calls, expressions);
    }
  }

  private void write(FlowReport program, List<Call> calls, Optional<List<Expression>> expressions)
      throws IOException {
    CompletableFuture<List<Binding>> bindings =
        CompletableFuture.supplyAsync(program::bindings, pool);
    ids.include(program.functions());
    program.targetsOfCalls().forEach(ids::mention);
    expressions.orElse(List.of()).forEach(expression -> ids.mention(expression.values()));
    List<Value> labels = ids.assign();

    out.write(fixed("{\"schemaVersion\":" + SCHEMA_VERSION));
    writeList("modules", program.modules(), (to, module, index) -> to.module(module));
    writeList("labels", labels, JsonItems::label);
    writeList("bindings", pool.await(bindings), (to, binding, index) -> to.binding(binding));
    writeList("calls", calls, JsonItems::call);
    if (expressions.isPresent()) {
      writeList(
          "expressions",
          expressions.get(),
          (to, expression, index) -> to.expression(expression, calls.size() + index));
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
    JsonItems writer = new JsonItems(buffer, ids);
    int end = Math.min(items.size(), first + STRETCH);
    for (int i = first; i < end; i++) {
      buffer.append(i == 0 ? FIRST_ITEM : NEXT_ITEM);
      fields.write(writer, items.get(i), i);
      buffer.append('}');
    }
    return buffer;
  }
}
