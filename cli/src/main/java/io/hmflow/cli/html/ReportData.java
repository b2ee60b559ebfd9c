package io.hmflow.cli.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.CallEdge;
import io.hmflow.api.Expression;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Procedure;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Step;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;

/**
 * A program as the JSON that {@code model.js} reads. To keep it small, the long tables have arrays
 * for rows, and refer by number to files, symbols, strings and sets of symbols.
 */
final class ReportData {
  /** An expression may have thousands of values. A call's targets are never cut. */
  private static final int MAX_VALUES_SHOWN = 12;

  private static final int LAST_PRINTABLE_ASCII = '~';

  /** Some symbols, and how many more values there are. */
  private record SymbolSet(List<Integer> shown, int omitted) {}

  /** Writes one row of a table. */
  private interface Row<T> {
    void write(T item) throws IOException;
  }

  private final Program program;
  private final JsonGenerator json;
  private final List<Binding> bindings;
  private final Symbols symbols;
  private final Map<String, Integer> files = new HashMap<>();
  private final Numbering<String> strings = new Numbering<>();
  private final Numbering<SymbolSet> sets = new Numbering<>();

  private ReportData(Program program, JsonGenerator json) {
    this.program = program;
    this.json = json;
    this.bindings = program.bindings();
    this.symbols = new Symbols(bindings);
  }

  /**
   * Printable ASCII without {@code <}, so that it can neither end its element nor steer a terminal.
   */
  static String of(Program program) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setHighestNonEscapedChar(LAST_PRINTABLE_ASCII);
      new ReportData(program, json).write();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeBooleanField("isPartial", !program.skippedProblems().isEmpty());
    writeFiles();
    writeTable("calls", program.calls(), this::writeCall);
    writeTable("functions", program.functions(), this::writeFunction);
    writeTable(
        "dead", bindings.stream().filter(each -> !each.isReachable()).toList(), this::writeDead);
    writeEdges(program.callGraph());
    Set<Rule> rules =
        Arrays.stream(Rule.values()).filter(Rule::isDefault).collect(Collectors.toSet());
    writeTable("findings", program.findings(rules), this::writeFinding);
    // These three grow as the others are written.
    writeTable("sets", sets.items(), this::writeSet);
    writeTable("symbols", symbols.rows(), this::writeSymbol);
    json.writeArrayFieldStart("strings");
    for (String string : strings.items()) {
      json.writeString(string);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** The modules' files, and then any that they include. */
  private void writeFiles() throws IOException {
    Map<String, String> modules = new HashMap<>();
    Map<String, List<Expression>> expressions = new LinkedHashMap<>();
    for (SourceModule module : program.modules()) {
      modules.put(module.file(), module.name());
      expressions.put(module.file(), new ArrayList<>());
    }
    for (Expression expression : program.expressions()) {
      expressions
          .computeIfAbsent(expression.location().file(), unused -> new ArrayList<>())
          .add(expression);
    }
    writeTable(
        "files",
        expressions.entrySet(),
        file ->
            writeFile(
                file.getKey(),
                modules.getOrDefault(file.getKey(), file.getKey()),
                file.getValue()));
  }

  private void writeFile(String path, String name, List<Expression> expressions)
      throws IOException {
    files.put(path, files.size());
    Listing listing = Listing.read(path, expressions);
    json.writeString(path);
    json.writeString(name);
    json.writeString(listing.text().orElse(null));
    writeFlag(listing.hasChanged());
    json.writeStartArray();
    int line = 0;
    for (Expression expression : expressions) {
      Location place = expression.location();
      json.writeNumber(place.line() - line);
      writeAfterLine(place);
      json.writeNumber(strings.of(expression.type()));
      json.writeNumber(setOf(expression.values(), MAX_VALUES_SHOWN));
      line = place.line();
    }
    json.writeEndArray();
  }

  private void writeCall(Call call) throws IOException {
    json.writeNumber(strings.of(call.calleeText()));
    json.writeNumber(strings.of(call.in()));
    json.writeNumber(strings.of(call.kind().name()));
    writeFlag(call.isImplicit());
    writeFlag(call.isReachable());
    json.writeNumber(setOf(call.targets(), Integer.MAX_VALUE));
    writePlace(Optional.of(call.location()));
    writePlace(Optional.of(call.callee()));
  }

  /** A function, and the names of those in the library that call it. */
  private void writeFunction(Value function) throws IOException {
    json.writeNumber(symbols.of(function));
    for (String caller :
        program.callersOf(function).stream()
            .filter(Call::isLibrary)
            .map(Call::in)
            .distinct()
            .toList()) {
      json.writeNumber(strings.of(caller));
    }
  }

  private void writeDead(Binding binding) throws IOException {
    json.writeNumber(symbols.of(binding));
  }

  private void writeEdges(Graph<Procedure, CallEdge> graph) throws IOException {
    writeTable(
        "edges",
        graph.edgeSet().stream()
            .filter(edge -> !edge.caller().isLibrary() || !edge.target().isLibrary())
            .toList(),
        edge -> {
          json.writeNumber(symbols.of(edge.caller()));
          json.writeNumber(symbols.of(edge.target()));
          writeFlag(!edge.sites().isEmpty());
        });
  }

  private void writeFinding(Finding finding) throws IOException {
    json.writeString(finding.rule().id());
    json.writeString(finding.message());
    writePlace(Optional.of(finding.location()));
    for (Step step : finding.path()) {
      json.writeStartArray();
      json.writeString(step.description());
      writePlace(Optional.of(step.location()));
      json.writeEndArray();
    }
  }

  private void writeSet(SymbolSet set) throws IOException {
    json.writeNumber(set.omitted());
    for (int symbol : set.shown()) {
      json.writeNumber(symbol);
    }
  }

  private void writeSymbol(Symbols.Symbol symbol) throws IOException {
    json.writeNumber(strings.of(symbol.name()));
    json.writeNumber(strings.of(symbol.kind()));
    json.writeNumber(strings.of(symbol.type()));
    writePlace(symbol.location());
  }

  private int setOf(List<Value> values, int limit) {
    Set<Integer> shown = new LinkedHashSet<>();
    int taken = 0;
    while (taken < values.size() && shown.size() < limit) {
      shown.add(symbols.of(values.get(taken++)));
    }
    return sets.of(new SymbolSet(List.copyOf(shown), values.size() - taken));
  }

  /** Null for a place outside the report's files. */
  private void writePlace(Optional<Location> place) throws IOException {
    Optional<Integer> file = place.map(Location::file).map(files::get);
    if (file.isEmpty()) {
      json.writeNull();
      return;
    }
    json.writeStartArray();
    json.writeNumber(file.get());
    json.writeNumber(place.orElseThrow().line());
    writeAfterLine(place.orElseThrow());
    json.writeEndArray();
  }

  private void writeAfterLine(Location place) throws IOException {
    json.writeNumber(place.col());
    json.writeNumber(place.endLine() - place.line());
    json.writeNumber(place.endCol());
  }

  private void writeFlag(boolean flag) throws IOException {
    json.writeNumber(flag ? 1 : 0);
  }

  private <T> void writeTable(String name, Collection<T> items, Row<T> row) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartArray();
      row.write(item);
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
