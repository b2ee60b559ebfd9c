package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.HeaderContext;
import io.hmflow.syntax.grammar.HaskellParser.ImportItemContext;
import io.hmflow.syntax.grammar.HaskellParser.TopItemContext;
import io.hmflow.syntax.grammar.Layout;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Export;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.Import;
import io.hmflow.syntax.tree.ModuleSyntax;
import io.hmflow.syntax.tree.ToolComment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses a module one top-level declaration at a time, and goes on after one that fails. */
final class ModuleReader {
  private final SourceFile file;
  private final List<Lexeme> lexemes;
  private final Reporter reporter;
  private final Layout layout;
  private final HaskellParser parser;
  private final ParseErrors errors;
  private final ImportBuilder importBuilder;
  private final DeclarationBuilder declarationBuilder;
  private final List<Import> imports = new ArrayList<>();
  private final DeclarationList declarations;
  private Optional<Identifier> name = Optional.empty();
  private Optional<List<Export>> exports = Optional.empty();
  private boolean scopeIsKnown = true;
  private boolean pastImports;

  ModuleReader(SourceFile file, List<Lexeme> lexemes, Reporter reporter) {
    this.file = file;
    this.lexemes = lexemes;
    this.reporter = reporter;
    layout = new Layout(lexemes, reporter.dialect());
    parser = new HaskellParser(layout);
    errors = new ParseErrors(lexemes, layout, reporter.dialect());
    errors.install(parser);
    importBuilder = new ImportBuilder(reporter);
    declarationBuilder = new DeclarationBuilder(reporter);
    declarations = new DeclarationList(reporter);
  }

  Optional<ModuleSyntax> read(List<ToolComment> toolComments) {
    if (readHeader()) {
      readBody();
    }
    if (!scopeIsKnown) {
      return Optional.empty();
    }
    Identifier moduleName = name.orElse(new Identifier(file.span(0, 0), "", "Main"));
    return Optional.of(
        new ModuleSyntax(
            file.span(0, file.markedText().length()),
            moduleName,
            name.isPresent(),
            exports,
            List.copyOf(imports),
            declarations.finish(),
            reporter.dialect().extensions(),
            List.copyOf(toolComments)));
  }

  /** Returns whether the body's first item is next. */
  private boolean readHeader() {
    try {
      if (layout.current().type() == HaskellParser.MODULE) {
        HeaderContext header = parser.header();
        name = Optional.of(Tokens.moduleName(header.moduleName));
        exports =
            header.exports == null
                ? Optional.empty()
                : Optional.of(importBuilder.exports(header.exports));
      }
      parser.open();
      return true;
    } catch (SyntaxException error) {
      reporter.report(error.diagnostic());
      scopeIsKnown = false;
      return false;
    }
  }

  private void readBody() {
    int indentation = layout.current().spacing().indentation();
    boolean inBraces = layout.previous().type() == HaskellParser.OPEN_BRACE;
    while (true) {
      int start = layout.index();
      errors.enterDeclaration(start);
      try {
        if (layout.current().type() == HaskellParser.SEMICOLON) {
          layout.consume();
        } else if (endsItem()) {
          parser.end();
          return;
        } else {
          readItem();
        }
      } catch (SyntaxException error) {
        reporter.report(error.diagnostic());
        int next =
            inBraces
                ? lexemes.size() - 1
                : nextDeclaration(Math.max(start + 1, layout.index()), indentation);
        leavePlaceholder(lexemes.subList(start, next), indentation);
        layout.resumeAt(next);
        indentation = layout.current().spacing().indentation();
      }
    }
  }

  private boolean endsItem() {
    int type = layout.current().type();
    return type == HaskellParser.SEMICOLON
        || type == HaskellParser.LAYOUT_CLOSE
        || type == HaskellParser.CLOSE_BRACE;
  }

  private void readItem() {
    TopItemContext item = parser.topItem();
    if (!endsItem()) {
      throw new SyntaxException(errors.leftOver());
    }
    if (item instanceof ImportItemContext written) {
      if (pastImports) {
        reporter.report(
            new Diagnostic(
                Tokens.span(item), "syntax", "imports must come before all declarations"));
      }
      imports.add(importBuilder.importOf(written));
    } else {
      pastImports = true;
      declarationBuilder.add(item, declarations);
    }
  }

  private int nextDeclaration(int from, int indentation) {
    int last = lexemes.size() - 1;
    int position = Math.min(from, last);
    while (position < last && !Placeholders.startsDeclaration(lexemes.get(position), indentation)) {
      position++;
    }
    return position;
  }

  private void leavePlaceholder(List<Lexeme> skipped, int indentation) {
    for (Lexeme lexeme : skipped) {
      scopeIsKnown &=
          lexeme.type() != HaskellParser.IMPORT || skipped.get(0).type() == HaskellParser.FOREIGN;
    }
    if (!skipped.isEmpty()) {
      declarations.add(Placeholders.of(skipped, indentation));
    }
  }
}
