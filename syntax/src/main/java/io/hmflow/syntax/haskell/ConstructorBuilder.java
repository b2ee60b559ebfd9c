package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.DataItemContext;
import io.hmflow.syntax.grammar.HaskellParser.FieldsContext;
import io.hmflow.syntax.grammar.HaskellParser.MarkedTypeContext;
import io.hmflow.syntax.grammar.HaskellParser.NameContext;
import io.hmflow.syntax.grammar.HaskellParser.RecordTypeContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeAtomContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeOperandContext;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.ConstructorSyntax.FieldDeclaration;
import io.hmflow.syntax.tree.ConstructorSyntax.Form;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeBinder;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds data constructors, which were parsed as types. */
final class ConstructorBuilder {
  private final Reporter reporter;
  private final TypeBuilder types;

  /** A constructor's {@code forall} and context, and what follows them. */
  private record Prefix(List<TypeBinder> binders, List<TypeSyntax> context, TypeContext rest) {}

  /** A field's type and its strictness, without its name. */
  private record Slot(boolean strict, TypeSyntax type) {
    FieldDeclaration positional() {
      return new FieldDeclaration(type.span(), Optional.empty(), strict, type);
    }
  }

  ConstructorBuilder(Reporter reporter, TypeBuilder types) {
    this.reporter = reporter;
    this.types = types;
  }

  List<ConstructorSyntax> all(DataItemContext data) {
    List<ConstructorSyntax> constructors = new ArrayList<>();
    for (TypeContext constructor : data.constructors) {
      constructors.add(ordinary(constructor));
    }
    if (data.where != null) {
      reporter.require(
          Extension.GADT_SYNTAX, Tokens.span(data.where), "'where' in a data declaration");
    }
    for (FieldsContext signature : data.signatures) {
      for (NameContext name : signature.names) {
        constructors.add(
            bySignature(
                Tokens.span(signature),
                constructorName(Tokens.identifier(name.token)),
                signature.signature));
      }
    }
    return List.copyOf(constructors);
  }

  private ConstructorSyntax ordinary(TypeContext written) {
    Span span = Tokens.span(written);
    Prefix prefix = prefix(written);
    TypeContext rest = prefix.rest;
    if ((!prefix.binders.isEmpty() || !prefix.context.isEmpty())
        && !reporter.has(Extension.GADTS)) {
      reporter.require(
          Extension.EXISTENTIAL_QUANTIFICATION, span, "a constructor with 'forall' or a context");
    }
    if (rest.arrow != null
        || rest.operands.size() != rest.operators.size() + 1
        || rest.operators.size() > 1) {
      throw new SyntaxException(
          span,
          "expected a constructor and its fields",
          "a field whose type has an arrow or an operator needs parentheses");
    }
    if (rest.operators.size() == 1) {
      Identifier name = constructorName(Tokens.identifier(rest.operators.get(0).token));
      List<FieldDeclaration> fields =
          List.of(slot(rest.operands.get(0)).positional(), slot(rest.operands.get(1)).positional());
      return new ConstructorSyntax(
          span, name, prefix.binders, prefix.context, Form.INFIX, fields, Optional.empty());
    }
    List<TypeAtomContext> atoms = rest.operands.get(0).atoms;
    if (!(types.atom(atoms.get(0)) instanceof TypeSyntax.Constructor head)) {
      throw new SyntaxException(
          Tokens.span(atoms.get(0)),
          "expected the name of a constructor, which starts with a capital letter");
    }
    Identifier name = constructorName(head.name());
    if (atoms.size() == 2 && atoms.get(1) instanceof RecordTypeContext record) {
      return new ConstructorSyntax(
          span,
          name,
          prefix.binders,
          prefix.context,
          Form.RECORD,
          namedFields(record),
          Optional.empty());
    }
    List<FieldDeclaration> fields = new ArrayList<>();
    for (TypeAtomContext atom : atoms.subList(1, atoms.size())) {
      fields.add(slot(atom).positional());
    }
    return new ConstructorSyntax(
        span,
        name,
        prefix.binders,
        prefix.context,
        Form.PREFIX,
        List.copyOf(fields),
        Optional.empty());
  }

  private ConstructorSyntax bySignature(Span span, Identifier name, TypeContext signature) {
    Prefix prefix = prefix(signature);
    TypeContext rest = prefix.rest;
    if (TypeBuilder.hasArrow(rest, HaskellParser.ARROW)
        && rest.operands.get(0).atoms.get(0) instanceof RecordTypeContext record) {
      return new ConstructorSyntax(
          span,
          name,
          prefix.binders,
          prefix.context,
          Form.RECORD,
          namedFields(record),
          Optional.of(types.type(rest.body)));
    }
    List<FieldDeclaration> fields = new ArrayList<>();
    for (; TypeBuilder.hasArrow(rest, HaskellParser.ARROW); rest = rest.body) {
      fields.add(
          (rest.operators.isEmpty()
                  ? slot(rest.operands.get(0))
                  : unmarked(types.beforeArrow(rest)))
              .positional());
    }
    return new ConstructorSyntax(
        span,
        name,
        prefix.binders,
        prefix.context,
        Form.PREFIX,
        List.copyOf(fields),
        Optional.of(types.type(rest)));
  }

  private Prefix prefix(TypeContext written) {
    boolean quantified = TypeBuilder.isForall(written);
    List<TypeBinder> binders = quantified ? types.binders(written) : List.of();
    TypeContext rest = quantified ? written.body : written;
    return TypeBuilder.hasArrow(rest, HaskellParser.DOUBLE_ARROW)
        ? new Prefix(binders, TypeBuilder.constraints(types.beforeArrow(rest)), rest.body)
        : new Prefix(binders, List.of(), rest);
  }

  private List<FieldDeclaration> namedFields(RecordTypeContext record) {
    List<FieldDeclaration> fields = new ArrayList<>();
    for (FieldsContext group : record.groups) {
      TypeContext type = group.signature;
      Slot slot =
          type.operands.size() == 1 && type.arrow == null
              ? slot(type.operands.get(0))
              : unmarked(types.type(type));
      for (NameContext name : group.names) {
        Identifier field = Tokens.variableBinder(Tokens.identifier(name.token));
        fields.add(
            new FieldDeclaration(
                Tokens.span(name.start, group.stop), Optional.of(field), slot.strict, slot.type));
      }
    }
    return List.copyOf(fields);
  }

  private Slot slot(TypeOperandContext operand) {
    return operand.atoms.size() == 1
        ? slot(operand.atoms.get(0))
        : unmarked(types.application(operand));
  }

  private Slot slot(TypeAtomContext atom) {
    return atom instanceof MarkedTypeContext field
        ? new Slot(field.mark.getType() != HaskellParser.TILDE, types.atom(field.marked))
        : unmarked(types.atom(atom));
  }

  private Slot unmarked(TypeSyntax type) {
    return new Slot(reporter.has(Extension.STRICT_DATA), type);
  }

  private static Identifier constructorName(Identifier name) {
    if (!name.isConstructor()) {
      throw new SyntaxException(
          name.span(),
          "'"
              + name
              + "' cannot name a constructor, which starts with a capital letter or a colon");
    }
    return Tokens.binder(name);
  }
}
