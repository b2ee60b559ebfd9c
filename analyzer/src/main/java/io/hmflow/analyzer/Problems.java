package io.hmflow.analyzer;

import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes the API's problems and locations. */
public final class Problems {
  private Problems() {}

  public static Location locationOf(Span span) {
    return new Location(span.file(), span.line(), span.col(), span.endLine(), span.endCol());
  }

  /** A located problem, which quotes its line from whichever of the files it is in. */
  public static Problem of(Diagnostic diagnostic, List<SourceFile> files) {
    Span span = diagnostic.span();
    String line = "";
    for (SourceFile file : files) {
      line = file.name().equals(span.file()) ? file.line(span.line()) : line;
    }
    return new Problem(
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.notes(),
        Optional.of(locationOf(span)),
        line);
  }

  /** For damage that shows only when a part of a summary is first read. */
  public static Problem of(BadSummaryException bad) {
    return unlocated("bad-summary", String.valueOf(bad.getMessage()), "compile the modules again");
  }

  public static Problem unlocated(String code, String message, String... notes) {
    return new Problem(code, message, List.of(notes), Optional.empty(), "");
  }

  /** {@code action} is a verb: "read", "write". */
  public static Problem ofFile(String action, Path file, IOException failure) {
    return unlocated("file", "cannot " + action + " " + file + ": " + reasonOf(failure));
  }

  private static String reasonOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }
}
