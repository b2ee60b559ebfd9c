package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.api.Problem;
import io.hmflow.cli.report.ProblemReport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** A command's standard streams. Text on them is UTF-8 whatever the locale. */
public record Terminal(InputStream in, OutputStream out, OutputStream err) {

  /** Writes some text. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  void print(Content content) {
    try {
      write(content, out);
    } catch (IOException failure) {
      // A reader that has seen enough, such as head, is no error.
      if (!"Broken pipe".equals(failure.getMessage())) {
        throw new Refusal(
            Problems.unlocated("file", "cannot write to standard output: " + failure.getMessage()));
      }
    }
  }

  void complain(String text) {
    try {
      write(to -> to.write(text), err);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void complain(List<Problem> problems) {
    complain(problems.stream().map(ProblemReport::format).collect(Collectors.joining()));
  }

  static void write(Content content, OutputStream stream) throws IOException {
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    content.writeTo(writer);
    writer.flush();
  }
}
