package io.hmflow.infer.typing;

import io.hmflow.core.Builtins;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules for overloaded literals. One whose type turns out to be primitive is a plain constant;
 * any other is converted by its class, and as a pattern compared with {@code ==}.
 */
final class LiteralRules {
  private final Typing typing;

  LiteralRules(Typing typing) {
    this.typing = typing;
  }

  static OpenType typeOf(Literal constant) {
    return new Thawer().thaw(constant.type());
  }

  Deferred<Expr> overloaded(Term.Overloaded literal, OpenType type) {
    Literal known = constantAt(type, literal.value(), false);
    if (known != null) {
      return out -> out.constant(known, literal.span());
    }
    Deferred<Expr> converted = typing.terms().check(conversion(literal), type);
    return out -> {
      Literal constant = constantAt(type, literal.value(), false);
      return constant != null ? out.constant(constant, literal.span()) : converted.write(out);
    };
  }

  Deferred<Pattern> pattern(TermPattern.Overloaded literal, OpenType type) {
    Literal known = constantAt(type, literal.value(), literal.isNegated());
    if (known != null) {
      return out -> new Pattern.Constant(known);
    }
    Span span = literal.span();
    Terms terms = new Terms(span);
    Term value = new Term.Overloaded(span, literal.value());
    Term test =
        terms.call(WiredIn.EQUALS, literal.isNegated() ? terms.call(WiredIn.NEGATE, value) : value);
    Deferred<Pattern> compared =
        typing
            .patterns()
            .check(new TermPattern.View(span, test, terms.pattern(Builtins.TRUE, List.of())), type);
    return out -> {
      Literal constant = constantAt(type, literal.value(), literal.isNegated());
      return constant != null ? new Pattern.Constant(constant) : compared.write(out);
    };
  }

  private static Term conversion(Term.Overloaded literal) {
    Terms terms = new Terms(literal.span());
    if (literal.value() instanceof LiteralSyntax.OfInteger integer) {
      return terms.call(WiredIn.FROM_INTEGER, integer(terms, integer.value()));
    }
    if (literal.value() instanceof LiteralSyntax.OfFraction fraction) {
      BigDecimal value = fraction.value().setScale(Math.max(0, fraction.value().scale()));
      BigInteger denominator = BigInteger.TEN.pow(value.scale());
      BigInteger common = value.unscaledValue().gcd(denominator);
      return terms.call(
          WiredIn.FROM_RATIONAL,
          terms.construct(
              WiredIn.RATIO,
              integer(terms, value.unscaledValue().divide(common)),
              integer(terms, denominator.divide(common))));
    }
    return terms.call(
        WiredIn.FROM_STRING, terms.string(((LiteralSyntax.OfString) literal.value()).value()));
  }

  private static Term integer(Terms terms, BigInteger value) {
    return new Term.Constant(terms.span(), new Literal.OfInteger(value));
  }

  /** The literal as a constant, if the type is known to be one that has such constants. */
  private static @Nullable Literal constantAt(
      OpenType type, LiteralSyntax literal, boolean isNegated) {
    Name head = OpenTypes.headOf(type).orElse(null);
    if (head == null) {
      return null;
    }
    if (literal instanceof LiteralSyntax.OfInteger integer) {
      BigInteger value = isNegated ? integer.value().negate() : integer.value();
      if (head.equals(Builtins.INT)) {
        return new Literal.OfInt(value.longValue());
      }
      return head.equals(Builtins.INTEGER)
          ? new Literal.OfInteger(value)
          : floating(head, new BigDecimal(value));
    }
    if (literal instanceof LiteralSyntax.OfFraction fraction) {
      return floating(head, isNegated ? fraction.value().negate() : fraction.value());
    }
    Literal string = new Literal.OfString(((LiteralSyntax.OfString) literal).value());
    return TypeShape.same(type, typeOf(string)) ? string : null;
  }

  private static @Nullable Literal floating(Name type, BigDecimal value) {
    if (type.equals(Builtins.DOUBLE)) {
      return new Literal.OfDouble(value.doubleValue());
    }
    return type.equals(Builtins.FLOAT) ? new Literal.OfFloat(value.floatValue()) : null;
  }
}
