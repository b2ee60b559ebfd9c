package io.hmflow.syntax.project;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.preprocess.Scanning;
import java.util.ArrayList;
import java.util.List;

/**
 * A name, path or flag in a package description, with its place, for errors about what it names.
 */
public record Word(Span span, String text) {

  /**
   * Splits part of a file at white space and the other separators; double quotes keep a word whole.
   */
  static List<Word> split(SourceFile file, int start, int end, String separators) {
    String text = file.markedText();
    List<Word> words = new ArrayList<>();
    int offset = start;
    while (offset < end) {
      int wordEnd = offset;
      if (text.charAt(offset) == '"') {
        wordEnd = Math.min(end, Scanning.quotedEnd(text, offset));
      }
      while (wordEnd < end
          && !Character.isWhitespace(text.charAt(wordEnd))
          && separators.indexOf(text.charAt(wordEnd)) < 0) {
        wordEnd++;
      }
      if (wordEnd > offset) {
        words.add(new Word(file.span(offset, wordEnd), unquote(text.substring(offset, wordEnd))));
      }
      offset = wordEnd + 1;
    }
    return words;
  }

  SyntaxException error(String message, String... notes) {
    return new SyntaxException(new Diagnostic(span, "project", message, notes));
  }

  private static String unquote(String written) {
    boolean isQuoted = written.length() >= 2 && written.startsWith("\"") && written.endsWith("\"");
    return isQuoted ? written.substring(1, written.length() - 1).replace("\\\"", "\"") : written;
  }
}
