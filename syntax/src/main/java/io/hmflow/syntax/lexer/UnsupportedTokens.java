package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.preprocess.MappedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the tokens of the extensions that hmflow refuses. Each is a token only where its
 * extension is on; elsewhere the same characters are ordinary Haskell.
 */
final class UnsupportedTokens {
  private static final List<String> QUOTATION_OPENERS = List.of("[|", "[e|", "[d|", "[t|", "[p|");

  private final MappedText source;
  private final String text;
  private final Dialect dialect;

  UnsupportedTokens(MappedText source, Dialect dialect) {
    this.source = source;
    this.text = source.text();
    this.dialect = dialect;
  }

  @Nullable Scanned word(String word, boolean isQualified, int start, int end) {
    if (isQualified) {
      return word.equals("do")
          ? refuse(Extension.QUALIFIED_DO, "a qualified 'do'", start, end)
          : null;
    }
    return switch (word) {
      case "mdo" -> refuse(Extension.RECURSIVE_DO, "'mdo'", start, end);
      case "rec" -> refuse(Extension.RECURSIVE_DO, "'rec'", start, end);
      case "proc" -> refuse(Extension.ARROWS, "'proc'", start, end);
      case "static" -> refuse(Extension.STATIC_POINTERS, "'static'", start, end);
      default -> null;
    };
  }

  @Nullable Scanned symbol(String symbol, boolean isPrefix, int start, int end) {
    int next = Characters.at(text, end);
    boolean beforeVariable = Characters.startsName(next) && !Characters.isUpper(next);
    if (symbol.equals(".")
        && beforeVariable
        && start > 0
        && !Characters.isSpace(text.charAt(start - 1))) {
      return refuse(Extension.OVERLOADED_RECORD_DOT, "selecting a field with a dot", start, end);
    }
    if (!isPrefix) {
      return null;
    }
    return switch (symbol) {
      case "$", "$$" -> refuse(Extension.TEMPLATE_HASKELL, "a splice", start, end);
      case "%" -> refuse(Extension.LINEAR_TYPES, "a multiplicity", start, end);
      case "-" -> refuse(Extension.LEXICAL_NEGATION, "a prefix minus", start, end);
      case "?" ->
          beforeVariable
              ? refuse(Extension.IMPLICIT_PARAMS, "an implicit parameter", start, end)
              : null;
      case "#" ->
          beforeVariable ? refuse(Extension.OVERLOADED_LABELS, "a label", start, end) : null;
      default -> null;
    };
  }

  @Nullable Scanned parenthesis(int start) {
    if (!text.startsWith("(#", start) || Characters.isSymbol(Characters.at(text, start + 2))) {
      return null;
    }
    Scanned tuple = refuse(Extension.UNBOXED_TUPLES, "an unboxed tuple", start, start + 2);
    return tuple != null
        ? tuple
        : refuse(Extension.UNBOXED_SUMS, "an unboxed sum", start, start + 2);
  }

  @Nullable Scanned bracket(int start) {
    if (dialect.has(Extension.TEMPLATE_HASKELL_QUOTES)) {
      for (String opener : QUOTATION_OPENERS) {
        if (text.startsWith(opener, start)) {
          return quotation(
              Extension.TEMPLATE_HASKELL, "a quotation", start, start + opener.length());
        }
      }
    }
    if (!dialect.has(Extension.QUASI_QUOTES)
        || !Characters.startsName(Characters.at(text, start + 1))) {
      return null;
    }
    int nameEnd = Characters.nameEnd(text, start + 1);
    while (text.startsWith(".", nameEnd)
        && Characters.startsName(Characters.at(text, nameEnd + 1))) {
      nameEnd = Characters.nameEnd(text, nameEnd + 1);
    }
    return text.startsWith("|", nameEnd)
        ? quotation(Extension.QUASI_QUOTES, "a quasi-quotation", start, nameEnd + 1)
        : null;
  }

  /** Takes the quoted text too, which need not be Haskell. */
  private Scanned quotation(Extension extension, String construct, int start, int openerEnd) {
    int close = text.indexOf("|]", openerEnd);
    return Scanned.invalid(
        close < 0 ? text.length() : close + 2,
        extension.unsupportedAt(source.span(start, openerEnd), construct));
  }

  private @Nullable Scanned refuse(Extension extension, String construct, int start, int end) {
    return dialect.has(extension)
        ? Scanned.invalid(end, extension.unsupportedAt(source.span(start, end), construct))
        : null;
  }
}
