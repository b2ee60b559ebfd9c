package io.hmflow.analyzer.inspect;

import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.core.Lists;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.ModuleSyntax;
import io.hmflow.syntax.tree.ToolComment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads comments of the form {@code -- hmflow: ignore RULE, RULE (any reason)}. */
final class Silences {
  private static final String IGNORE = "ignore ";

  private Silences() {}

  static List<SourceFacts.Silence> in(ModuleSyntax module) {
    if (module.toolComments().isEmpty()) {
      return List.of();
    }
    Map<Integer, List<Span>> signed = definitionsBySignatureLine(module.declarations());
    List<SourceFacts.Silence> silences = new ArrayList<>();
    for (ToolComment comment : module.toolComments()) {
      int line = comment.span().line() + (comment.standsAlone() ? 1 : 0);
      for (String rule : rulesOf(comment.request())) {
        silences.add(new SourceFacts.Silence(rule, comment.span().file(), line));
        for (Span definition : signed.getOrDefault(line, List.of())) {
          silences.add(new SourceFacts.Silence(rule, comment.span().file(), definition.line()));
        }
      }
    }
    return List.copyOf(silences);
  }

  /** The list ends at the first word that no comma follows. */
  private static List<String> rulesOf(String request) {
    if (!request.startsWith(IGNORE)) {
      return List.of();
    }
    String list = request.substring(IGNORE.length()).strip().replaceAll("\\s*,\\s*", ",");
    return List.of(list.split("[^a-z,-]", 2)[0].split(",", -1));
  }

  /** People put a comment about a function above its signature. */
  private static Map<Integer, List<Span>> definitionsBySignatureLine(
      List<Declaration> declarations) {
    Map<String, Span> definitions = new HashMap<>();
    for (Declaration.FunctionBinding function :
        Lists.only(Declaration.FunctionBinding.class, declarations)) {
      definitions.put(function.name().text(), function.span());
    }
    Map<Integer, List<Span>> byLine = new HashMap<>();
    for (Declaration.Signature signature : Lists.only(Declaration.Signature.class, declarations)) {
      for (Identifier name : signature.names()) {
        Span definition = definitions.get(name.text());
        if (definition != null) {
          byLine
              .computeIfAbsent(signature.span().line(), unused -> new ArrayList<>())
              .add(definition);
        }
      }
    }
    return byLine;
  }
}
