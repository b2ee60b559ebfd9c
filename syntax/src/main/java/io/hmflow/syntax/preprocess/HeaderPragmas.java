package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the {@code LANGUAGE} and {@code OPTIONS_GHC} pragmas that come before a file's first token.
 */
final class HeaderPragmas {
  private static final List<String> GLASGOW_EXTENSIONS =
      List.of(
          "DeriveDataTypeable",
          "DeriveGeneric",
          "DeriveTraversable",
          "ExistentialQuantification",
          "FlexibleContexts",
          "FlexibleInstances",
          "FunctionalDependencies",
          "GeneralizedNewtypeDeriving",
          "KindSignatures",
          "MagicHash",
          "RankNTypes",
          "ScopedTypeVariables",
          "StandaloneDeriving",
          "TypeOperators",
          "UnicodeSyntax");

  private final MappedText source;
  private final String text;
  private final List<String> extensions = new ArrayList<>();
  private final List<String> defines = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Options given;

  private HeaderPragmas(MappedText source, Options given) {
    this.source = source;
    this.text = source.text();
    this.given = given;
  }

  static HeaderPragmas read(MappedText source, Options given) {
    HeaderPragmas pragmas = new HeaderPragmas(source, given);
    for (String name : given.extensions()) {
      if (!Dialect.isKnown(name)) {
        pragmas.diagnostics.add(Dialect.unknown(name, source.span(0, 0)));
      }
    }
    pragmas.readHeader();
    return pragmas;
  }

  /** The given options, followed by those of the pragmas. */
  Options options() {
    return given.followedBy(new Options(extensions, List.of(), defines));
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  private void readHeader() {
    int offset = 0;
    while (true) {
      offset = Scanning.skipWhitespace(text, offset);
      if (text.startsWith("--", offset)) {
        offset = Scanning.lineEnd(text, offset);
      } else if (text.startsWith("#", offset)) {
        offset = Scanning.continuedLineEnd(text, offset);
      } else {
        int end = text.startsWith("{-", offset) ? Scanning.blockCommentEnd(text, offset) : -1;
        if (end < 0) {
          return;
        }
        readPragma(offset, end);
        offset = end;
      }
    }
  }

  private void readPragma(int start, int end) {
    String name = Scanning.pragmaName(text, start);
    boolean isLanguage = name.equals("LANGUAGE");
    if (!isLanguage && !name.equals("OPTIONS_GHC") && !name.equals("OPTIONS")) {
      return;
    }
    int limit = end - (text.startsWith("#-}", end - 3) ? 3 : 2);
    int offset = skipToWord(Scanning.skipWhitespace(text, start + 3) + name.length(), isLanguage);
    while (offset < limit) {
      int wordEnd = offset + 1;
      while (wordEnd < limit && !endsWord(wordEnd, isLanguage)) {
        wordEnd++;
      }
      String word = text.substring(offset, wordEnd);
      readFlag(isLanguage ? "-X" + word : word, source.span(offset, wordEnd));
      offset = skipToWord(wordEnd, isLanguage);
    }
  }

  private boolean endsWord(int offset, boolean isLanguage) {
    return Character.isWhitespace(text.charAt(offset))
        || (isLanguage
            && (text.charAt(offset) == ','
                || text.startsWith("--", offset)
                || text.startsWith("{-", offset)));
  }

  /** A {@code LANGUAGE} pragma has commas, and may have comments, between its names. */
  private int skipToWord(int start, boolean isLanguage) {
    int offset = Scanning.skipWhitespace(text, start);
    while (isLanguage) {
      if (text.startsWith(",", offset)) {
        offset++;
      } else if (text.startsWith("--", offset)) {
        offset = Scanning.lineEnd(text, offset);
      } else if (text.startsWith("{-", offset)) {
        offset = Math.max(offset + 2, Scanning.blockCommentEnd(text, offset));
      } else {
        break;
      }
      offset = Scanning.skipWhitespace(text, offset);
    }
    return offset;
  }

  private void readFlag(String flag, Span span) {
    if (flag.startsWith("-X") && !Dialect.isKnown(flag.substring(2))) {
      diagnostics.add(Dialect.unknown(flag.substring(2), span));
    } else if (flag.startsWith("-X")) {
      extensions.add(flag.substring(2));
    } else if (flag.startsWith("-D")) {
      defines.add(flag.substring(2));
    } else if (flag.equals("-cpp")) {
      extensions.add("CPP");
    } else if (flag.equals("-fglasgow-exts")) {
      extensions.addAll(GLASGOW_EXTENSIONS);
    } else if (flag.equals("-F")) {
      diagnostics.add(
          new Diagnostic(
              span,
              "unsupported-extension",
              "hmflow does not run custom preprocessors (-F)",
              "run the preprocessor yourself and analyse its output"));
    }
  }
}
