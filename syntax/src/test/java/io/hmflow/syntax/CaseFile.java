package io.hmflow.syntax;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a file of cases from the test resources. A case is a line {@code === title}, its source, a
 * line {@code ---} and the expected outcome. A title that ends in an extension says what kind of
 * file it is.
 */
final class CaseFile {
  static final List<String> NAMES =
      List.of(
          "expressions",
          "declarations",
          "layout",
          "lexemes",
          "preprocessing",
          "errors",
          "extensions",
          "calculus");

  record Case(String title, String source, String expected) {
    SourceFile file(String text) {
      return SourceFile.of(
          title.endsWith(".lhs") || title.endsWith(".lam") ? title : title + ".hs", text);
    }

    Parsed<?> read(String text) {
      return title.endsWith(".lam")
          ? LambdaReader.read(file(text))
          : HaskellReader.read(file(text), Options.DEFAULT);
    }
  }

  private CaseFile() {}

  static List<Case> read(String name) {
    try (InputStream stream = CaseFile.class.getResourceAsStream("/cases/" + name + ".txt")) {
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(text.split("(?m)^=== ")).skip(1).map(CaseFile::parse).toList();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The errors if there are any, then the exports, imports and declarations, one to a line. */
  static String outcome(Parsed<?> parsed) {
    List<String> lines = new ArrayList<>();
    for (Diagnostic error : parsed.diagnostics()) {
      lines.add(
          error.span().line()
              + ":"
              + error.span().col()
              + " "
              + error.code()
              + ": "
              + error.message());
      error.notes().stream()
          .filter(note -> !note.startsWith("add {-#"))
          .forEach(note -> lines.add("  " + note));
    }
    Object tree = parsed.tree().orElse(null);
    if (tree instanceof ModuleSyntax module) {
      List<Object> items = new ArrayList<>(module.exports().orElse(List.of()));
      items.addAll(module.imports());
      items.addAll(module.declarations());
      items.stream()
          .filter(item -> parsed.diagnostics().isEmpty() || item instanceof Declaration.Unparsed)
          .forEach(item -> lines.add(TreePrinter.print(item)));
    } else {
      lines.add(tree == null ? "no tree" : TreePrinter.print(tree));
    }
    return String.join("\n", lines);
  }

  private static Case parse(String text) {
    int titleEnd = text.indexOf('\n');
    int divider = text.indexOf("\n---\n");
    return new Case(
        text.substring(0, titleEnd),
        text.substring(titleEnd + 1, divider + 1),
        text.substring(divider + 5).strip());
  }
}
