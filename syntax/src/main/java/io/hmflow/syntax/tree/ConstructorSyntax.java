package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * A constructor of a {@code data} or {@code newtype} declaration. {@code A, B :: T} gives two of
 * these, and <code>{x, y :: t}</code> two fields.
 *
 * @param binders those of its explicit {@code forall}
 * @param result present exactly in GADT syntax, where the declaration's parameters are not in scope
 */
public record ConstructorSyntax(
    Span span,
    Identifier name,
    List<TypeBinder> binders,
    List<TypeSyntax> context,
    Form form,
    List<FieldDeclaration> fields,
    Optional<TypeSyntax> result) {

  /** How the constructor is written, which derived {@code Show} and {@code Read} follow. */
  public enum Form {
    PREFIX,
    INFIX,
    RECORD
  }

  /** A field: named in a record only; strict by {@code !} or by {@code StrictData}. */
  public record FieldDeclaration(
      Span span, Optional<Identifier> name, boolean strict, TypeSyntax type) {}
}
