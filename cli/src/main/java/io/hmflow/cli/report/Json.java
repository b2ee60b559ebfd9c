package io.hmflow.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.hmflow.api.Location;
import java.io.IOException;
import java.io.Writer;

/** JSON with one line for each item of a top-level list, so that diff and grep work on it. */
final class Json {
  private Json() {}

  static JsonGenerator open(Writer out) throws IOException {
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setPrettyPrinter(new LinePerItem());
  }

  static void writeSpan(JsonGenerator json, String field, Location place) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("file", place.file());
    json.writeNumberField("line", place.line());
    json.writeNumberField("col", place.col());
    json.writeNumberField("endLine", place.endLine());
    json.writeNumberField("endCol", place.endCol());
    json.writeEndObject();
  }

  /** Breaks lines in the root object and in its arrays. */
  private static final class LinePerItem extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(isAtDepth(json, 1) ? ",\n" : ",");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(isAtDepth(json, 2) ? "\n" : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(isAtDepth(json, 2) ? ",\n" : ",");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(isAtDepth(json, 1) ? "}\n" : "}");
    }

    private static boolean isAtDepth(JsonGenerator json, int depth) {
      return json.getOutputContext().getNestingDepth() == depth;
    }
  }
}
