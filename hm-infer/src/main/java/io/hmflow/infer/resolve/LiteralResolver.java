package io.hmflow.infer.resolve;

import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.List;
import java.util.Optional;

/** Decides which literals are overloaded, and gives the others their constants. */
final class LiteralResolver {

  private final Resolver resolver;

  LiteralResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Term expression(Span span, LiteralSyntax literal) {
    if (!isSupported(span, literal)) {
      return new Term.Broken(span);
    }
    Optional<Name> unboxed = unboxedType(literal);
    Term value =
        isFixed(literal)
            ? new Term.Constant(span, fixed(literal))
            : new Term.Overloaded(span, plain(literal));
    return unboxed.isPresent() ? new Terms(span).construct(unboxed.get(), value) : value;
  }

  TermPattern pattern(Span span, LiteralSyntax literal, boolean isNegated) {
    if (!isSupported(span, literal)) {
      return new TermPattern.Broken(span, List.of());
    }
    Optional<Name> unboxed = unboxedType(literal);
    TermPattern value =
        isFixed(literal)
            ? new TermPattern.Constant(span, fixed(literal))
            : new TermPattern.Overloaded(span, plain(literal), isNegated);
    return unboxed.isPresent()
        ? new TermPattern.Constructor(span, unboxed.get(), List.of(value))
        : value;
  }

  private boolean isFixed(LiteralSyntax literal) {
    return literal instanceof LiteralSyntax.OfChar
        || (literal instanceof LiteralSyntax.OfString
            && !resolver.has(Extension.OVERLOADED_STRINGS));
  }

  private static Literal fixed(LiteralSyntax literal) {
    return literal instanceof LiteralSyntax.OfChar character
        ? new Literal.OfChar(character.codePoint())
        : new Literal.OfString(((LiteralSyntax.OfString) literal).value());
  }

  private static LiteralSyntax plain(LiteralSyntax literal) {
    if (literal instanceof LiteralSyntax.OfUnboxedWord word) {
      return new LiteralSyntax.OfInteger(word.value(), false);
    }
    return literal instanceof LiteralSyntax.OfUnboxedFloat number
        ? new LiteralSyntax.OfFraction(number.value(), false)
        : literal;
  }

  private static Optional<Name> unboxedType(LiteralSyntax literal) {
    if (!literal.unboxed()) {
      return Optional.empty();
    } else if (literal instanceof LiteralSyntax.OfInteger) {
      return WiredIn.boxOf("I#");
    } else if (literal instanceof LiteralSyntax.OfUnboxedWord) {
      return WiredIn.boxOf("W#");
    } else if (literal instanceof LiteralSyntax.OfFraction) {
      return WiredIn.boxOf("D#");
    }
    return WiredIn.boxOf(literal instanceof LiteralSyntax.OfUnboxedFloat ? "F#" : "C#");
  }

  private boolean isSupported(Span span, LiteralSyntax literal) {
    if (literal instanceof LiteralSyntax.OfString && literal.unboxed()) {
      resolver.reporter().unsupported(span, "primitive string literals");
      return false;
    }
    return true;
  }
}
