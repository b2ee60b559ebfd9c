package io.hmflow.analyzer.summary;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Declarations;
import io.hmflow.core.Instance;
import io.hmflow.core.TypeClass;

/** Data types, classes and instances. */
final class DeclarationFormat {
  private DeclarationFormat() {}

  static void write(RecordWriter out, Declarations declarations) {
    out.list(declarations.dataTypes(), DeclarationFormat::writeDataType);
    out.list(declarations.classes(), DeclarationFormat::writeClass);
    out.list(declarations.instances(), DeclarationFormat::writeInstance);
  }

  static Declarations read(RecordReader in) {
    return new Declarations(
        in.list(DeclarationFormat::readDataType),
        in.list(DeclarationFormat::readClass),
        in.list(DeclarationFormat::readInstance));
  }

  private static void writeDataType(RecordWriter out, DataType type) {
    TypeFormat.writeVariables(out.name(type.name()), type.parameters());
    out.list(type.constructors(), DeclarationFormat::writeConstructor).flag(type.isNewtype());
  }

  private static DataType readDataType(RecordReader in) {
    return new DataType(
        in.name(),
        TypeFormat.readVariables(in),
        in.list(DeclarationFormat::readConstructor),
        in.flag());
  }

  private static void writeConstructor(RecordWriter out, DataConstructor constructor) {
    out.name(constructor.name()).name(constructor.type()).number(constructor.tag());
    TypeFormat.writeVariables(out, constructor.existentials());
    TypeFormat.writeContext(out, constructor.context());
    out.list(constructor.fields(), (to, field) -> to.type(field.type()).flag(field.isStrict()));
  }

  private static DataConstructor readConstructor(RecordReader in) {
    return new DataConstructor(
        in.name(),
        in.name(),
        in.number(),
        TypeFormat.readVariables(in),
        TypeFormat.readContext(in),
        in.list(from -> new DataConstructor.Field(from.type(), from.flag())));
  }

  private static void writeClass(RecordWriter out, TypeClass typeClass) {
    TypeFormat.writeVariables(out.name(typeClass.name()), typeClass.parameters());
    TypeFormat.writeContext(out, typeClass.superclasses());
    out.list(typeClass.methods(), (to, method) -> to.name(method.name()).type(method.signature()));
  }

  private static TypeClass readClass(RecordReader in) {
    return new TypeClass(
        in.name(),
        TypeFormat.readVariables(in),
        TypeFormat.readContext(in),
        in.list(from -> new TypeClass.Method(from.name(), TypeFormat.readForall(from))));
  }

  static void writeInstance(RecordWriter out, Instance instance) {
    TypeFormat.writeVariables(out.name(instance.name()), instance.typeParameters());
    out.list(instance.dictionaries(), TypeFormat::writeParameter);
    TypeFormat.writeConstraint(out, instance.head());
    out.list(instance.superclasses(), TypeFormat::writeEvidence);
    out.lazyList(instance.methods(), RecordWriter::name);
  }

  static Instance readInstance(RecordReader in) {
    return new Instance(
        in.name(),
        TypeFormat.readVariables(in),
        in.list(TypeFormat::readParameter),
        TypeFormat.readConstraint(in),
        in.list(TypeFormat::readEvidence),
        in.lazyList(RecordReader::name));
  }
}
