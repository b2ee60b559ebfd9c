package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Options;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.lexer.Lexer;
import io.hmflow.syntax.preprocess.Preprocessed;
import io.hmflow.syntax.tree.ModuleSyntax;
import io.hmflow.syntax.tree.ToolComment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a Haskell source file, literate if its name ends in {@code .lhs}. */
public final class HaskellReader {
  private HaskellReader() {}

  /**
   * The module and its errors, at most one syntax error for each top-level declaration. The tree is
   * absent when preprocessing, the header or an import fails, since the names in scope are unknown
   * then. Deep nesting needs a thread with a deep stack.
   */
  public static Parsed<ModuleSyntax> read(SourceFile file, Options options) {
    return read(file, options, false);
  }

  /**
   * The module's name and imports, quickly. It may lack the rest, and has none if it met errors.
   */
  public static Optional<ModuleSyntax> readHeader(SourceFile file, Options options) {
    Parsed<ModuleSyntax> header = read(file, options, true);
    return header.diagnostics().isEmpty() ? header.tree() : Optional.empty();
  }

  private static Parsed<ModuleSyntax> read(SourceFile file, Options options, boolean onlyHeader) {
    List<SourceFile> includes = new ArrayList<>();
    Preprocessed source;
    try {
      source = Preprocessed.of(file, options, includes);
    } catch (SyntaxException error) {
      return new Parsed<>(Optional.empty(), List.of(error.diagnostic()), includes);
    }
    Reporter reporter = new Reporter(source.dialect(), source.diagnostics());
    List<ToolComment> comments = new ArrayList<>();
    List<Lexeme> lexemes =
        onlyHeader
            ? Lexer.lexHeader(source.text(), source.dialect())
            : Lexer.lex(source.text(), source.dialect(), comments::add);
    Optional<ModuleSyntax> module = new ModuleReader(file, lexemes, reporter).read(comments);
    return new Parsed<>(module, reporter.diagnostics(), includes);
  }
}
