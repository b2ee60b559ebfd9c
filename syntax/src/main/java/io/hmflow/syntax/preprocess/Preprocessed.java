package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.SourceFile;
import java.util.List;

/**
 * A file that is ready to be lexed.
 *
 * @param diagnostics errors in the header pragmas, which do not stop the reading
 */
public record Preprocessed(MappedText text, Dialect dialect, List<Diagnostic> diagnostics) {

  /**
   * Runs the steps that the file's name, its pragmas and the options ask for.
   *
   * @param included told of each included file, even if a later error ends the work
   * @throws SyntaxException when the text cannot be produced
   */
  public static Preprocessed of(SourceFile file, Options options, List<SourceFile> included) {
    MappedText text =
        MappedText.aligned(
            file, Literate.isLiterate(file) ? Literate.code(file) : file.markedText());
    HeaderPragmas pragmas = HeaderPragmas.read(text, options);
    if (Dialect.of(pragmas.options().extensions()).has(Extension.CPP)) {
      text = CPreprocessor.run(file, text.text(), pragmas.options(), included);
      // Conditionals decide which pragmas count.
      pragmas = HeaderPragmas.read(text, options.withExtension("CPP"));
    }
    return new Preprocessed(
        text, Dialect.of(pragmas.options().extensions()), pragmas.diagnostics());
  }
}
