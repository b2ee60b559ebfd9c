package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.api.Problem;
import io.hmflow.cli.report.Document;
import io.hmflow.cli.report.ProblemReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** A command's standard streams. Text on them is UTF-8 whatever the locale. */
public record Terminal(InputStream in, OutputStream out, OutputStream err) {

  void print(Document.Text text) {
    send(Document.of(text));
  }

  void send(Document document) {
    try {
      document.writeTo(out);
      out.flush();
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
      Document.of(to -> to.write(text)).writeTo(err);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void complain(List<Problem> problems) {
    complain(problems.stream().map(ProblemReport::format).collect(Collectors.joining()));
  }
}
