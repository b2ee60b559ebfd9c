package io.hmflow.syntax.tree;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One source file. Without a header it reads as {@code module Main (main)}, but {@code exports} is
 * empty then, so that a file without {@code main} can still be checked.
 *
 * @param exports absent when there is no export list
 * @param imports as written: the implicit import of the Prelude is not among them
 * @param extensions all that are in force: the language's, the options', the pragmas' and those
 *     implied
 */
public record ModuleSyntax(
    Span span,
    Identifier name,
    boolean hasHeader,
    Optional<List<Export>> exports,
    List<Import> imports,
    List<Declaration> declarations,
    Set<Extension> extensions,
    List<ToolComment> toolComments) {

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }
}
