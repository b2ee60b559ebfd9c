package io.hmflow.syntax.lambda;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.StopAtFirstError;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Reads a program of the core calculus. */
public final class LambdaReader {
  private LambdaReader() {}

  /**
   * The file's one expression, or its first error. Deep nesting needs a thread with a deep stack.
   */
  public static Parsed<Term> read(SourceFile file) {
    CalculusLexer lexer = new CalculusLexer(CharStreams.fromString(file.markedText(), file.name()));
    CalculusParser parser = new CalculusParser(new CommonTokenStream(lexer));
    TermBuilder builder = new TermBuilder(file.name());
    new Errors(builder).install(parser);
    try {
      return Parsed.success(builder.term(parser.program().body));
    } catch (SyntaxException error) {
      return Parsed.failure(error.diagnostic());
    }
  }

  /** Says what was found and what was expected. */
  private static final class Errors extends StopAtFirstError {
    private final TermBuilder builder;

    Errors(TermBuilder builder) {
      this.builder = builder;
    }

    @Override
    protected Diagnostic explain(Parser parser) {
      Token found = parser.getCurrentToken();
      String expected = "expected " + describe(parser.getExpectedTokens());
      if (found.getType() == Token.EOF) {
        Token last = parser.getTokenStream().LT(-1);
        return new Diagnostic(
            builder.span(last == null ? found : last),
            "syntax",
            expected + ", but the file ends here");
      }
      int first = found.getText().codePointAt(0);
      return SourceFile.isStrayByte(first)
          ? SourceFile.strayByteError(first, builder.span(found))
          : new Diagnostic(
              builder.span(found), "syntax", expected + ", but found '" + found.getText() + "'");
    }

    private static String describe(IntervalSet expected) {
      if (expected.contains(CalculusParser.NUMBER)) {
        return "an expression";
      }
      List<String> choices = new ArrayList<>();
      for (int type : expected.toArray()) {
        choices.add(
            switch (type) {
              case Token.EOF -> "the end of the file";
              case CalculusParser.NAME -> "a name";
              default -> CalculusParser.VOCABULARY.getDisplayName(type);
            });
      }
      return String.join(" or ", choices);
    }
  }
}
