package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.EntitiesContext;
import io.hmflow.syntax.grammar.HaskellParser.EntityContext;
import io.hmflow.syntax.grammar.HaskellParser.ImportItemContext;
import io.hmflow.syntax.grammar.HaskellParser.MemberContext;
import io.hmflow.syntax.tree.Entity;
import io.hmflow.syntax.tree.Export;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.Import;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds imports and export lists. */
final class ImportBuilder {
  private final Reporter reporter;

  ImportBuilder(Reporter reporter) {
    this.reporter = reporter;
  }

  List<Export> exports(EntitiesContext list) {
    List<Export> exports = new ArrayList<>();
    for (EntityContext item : list.items) {
      exports.add(
          item.moduleName == null
              ? entity(item)
              : new Export.WholeModule(Tokens.span(item), Tokens.moduleName(item.moduleName)));
    }
    return List.copyOf(exports);
  }

  Import importOf(ImportItemContext item) {
    if (item.after != null) {
      reporter.require(
          Extension.IMPORT_QUALIFIED_POST,
          Tokens.span(item.after),
          "'qualified' after the module's name");
    }
    if (item.packageName != null) {
      reporter.require(
          Extension.PACKAGE_IMPORTS,
          Tokens.span(item.packageName),
          "importing from the package " + Tokens.string(item.packageName));
    }
    return new Import(
        Tokens.span(item),
        Tokens.moduleName(item.moduleName),
        item.before != null || item.after != null,
        item.source != null,
        item.alias == null ? Optional.empty() : Optional.of(Tokens.moduleName(item.alias)),
        item.hiding != null,
        item.listed == null ? Optional.empty() : Optional.of(imported(item.listed)));
  }

  private List<Entity> imported(EntitiesContext list) {
    List<Entity> entities = new ArrayList<>();
    for (EntityContext item : list.items) {
      if (item.moduleName != null || Tokens.identifier(item.subject.token).isQualified()) {
        throw new SyntaxException(Tokens.span(item), "an import list holds only unqualified names");
      }
      entities.add(entity(item));
    }
    return List.copyOf(entities);
  }

  private static Entity entity(EntityContext item) {
    Identifier name = Tokens.identifier(item.subject.token);
    boolean isValue =
        item.namespace == null
            ? !name.isConstructor() && item.parenthesis == null
            : item.namespace.getType() == HaskellParser.PATTERN;
    if (isValue) {
      return new Entity.Value(Tokens.span(item), name);
    }
    boolean allMembers = false;
    List<Identifier> members = new ArrayList<>();
    for (MemberContext member : item.members) {
      if (member.subject == null) {
        allMembers = true;
      } else {
        members.add(Tokens.identifier(member.subject.token));
      }
    }
    return new Entity.TypeOrClass(Tokens.span(item), name, allMembers, List.copyOf(members));
  }
}
