package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.syntax.tree.Field;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.PatternSyntax;
import java.util.ArrayList;
import java.util.List;

/** Lists the variables of a pattern binding, which must be in scope before it is resolved. */
final class PatternVariables {
  private final Resolver resolver;
  private final List<Identifier> found = new ArrayList<>();

  private PatternVariables(Resolver resolver) {
    this.resolver = resolver;
  }

  static List<Identifier> of(PatternSyntax pattern, Resolver resolver) {
    PatternVariables variables = new PatternVariables(resolver);
    variables.collect(pattern);
    return variables.found;
  }

  private void collect(PatternSyntax pattern) {
    if (pattern instanceof PatternSyntax.Variable variable) {
      found.add(variable.name());
    } else if (pattern instanceof PatternSyntax.As named) {
      found.add(named.name());
    } else if (pattern instanceof PatternSyntax.NPlusK successor) {
      found.add(successor.name());
    }
    partsOf(pattern).forEach(this::collect);
  }

  private List<PatternSyntax> partsOf(PatternSyntax pattern) {
    if (pattern instanceof PatternSyntax.Constructor constructor) {
      return constructor.arguments();
    } else if (pattern instanceof PatternSyntax.OperatorChain chain) {
      return chain.operands();
    } else if (pattern instanceof PatternSyntax.Tuple tuple) {
      return tuple.components();
    } else if (pattern instanceof PatternSyntax.ListOf list) {
      return list.elements();
    } else if (pattern instanceof PatternSyntax.RecordOf fields) {
      return Lists.map(resolver.records().withWildcardFields(fields), Field::value);
    } else if (pattern instanceof PatternSyntax.Parenthesized parenthesized) {
      return List.of(parenthesized.inner());
    } else if (pattern instanceof PatternSyntax.As named) {
      return List.of(named.inner());
    } else if (pattern instanceof PatternSyntax.Lazy lazy) {
      return List.of(lazy.inner());
    } else if (pattern instanceof PatternSyntax.Bang bang) {
      return List.of(bang.inner());
    } else if (pattern instanceof PatternSyntax.View view) {
      return List.of(view.inner());
    }
    return pattern instanceof PatternSyntax.Annotated annotated
        ? List.of(annotated.inner())
        : List.of();
  }
}
