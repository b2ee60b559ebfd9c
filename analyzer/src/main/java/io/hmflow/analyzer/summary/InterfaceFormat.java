package io.hmflow.analyzer.summary;

import io.hmflow.core.Kind;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.module.ValueRole;

/** A module's interface. An alternative starts with its number. */
final class InterfaceFormat {
  private InterfaceFormat() {}

  static void write(RecordWriter out, ModuleInterface module) {
    out.text(module.name()).list(module.exportedValues(), InterfaceFormat::writeExport);
    out.list(module.exportedTypes(), RecordWriter::name);
    out.sortedMap(module.values(), InterfaceFormat::writeValue);
    out.sortedMap(module.types(), InterfaceFormat::writeType);
    out.sortedMap(
        module.fixities(),
        (to, fixity) -> to.choice(fixity.associativity()).number(fixity.precedence()));
    DeclarationFormat.write(out, module.declarations());
    out.sortedMap(module.overlaps(), InterfaceFormat::writeOverlap);
    out.list(module.orphanModules(), RecordWriter::text);
    out.flag(module.hasErrors()).flag(module.isComplete());
  }

  static ModuleInterface read(RecordReader in) {
    return new ModuleInterface(
        in.text(),
        in.list(InterfaceFormat::readExport),
        in.list(RecordReader::name),
        in.sortedMap(InterfaceFormat::readValue),
        in.sortedMap(InterfaceFormat::readType),
        in.sortedMap(from -> new Fixity(from.choice(Fixity.Associativity.values()), from.number())),
        DeclarationFormat.read(in),
        in.sortedMap(from -> new Overlap(from.flag(), from.flag(), from.flag())),
        in.list(RecordReader::text),
        in.flag(),
        in.flag());
  }

  private static void writeExport(RecordWriter out, ExportedValue value) {
    out.name(value.name()).choice(value.role()).optional(value.parent(), RecordWriter::name);
  }

  private static ExportedValue readExport(RecordReader in) {
    return new ExportedValue(
        in.name(), in.choice(ValueRole.values()), in.optional(RecordReader::name));
  }

  private static void writeOverlap(RecordWriter out, Overlap overlap) {
    out.flag(overlap.overridesOthers())
        .flag(overlap.mayBeOverridden())
        .flag(overlap.isIncoherent());
  }

  private static void writeValue(RecordWriter out, ValueInfo value) {
    if (value instanceof ValueInfo.Binding binding) {
      out.number(0).type(binding.type()).number(binding.arity());
    } else if (value instanceof ValueInfo.Selector field) {
      out.number(1).name(field.dataType()).optional(field.selector(), RecordWriter::type);
    } else if (value instanceof ValueInfo.Constructor constructor) {
      out.number(2).name(constructor.dataType()).number(constructor.tag());
      out.list(constructor.fieldNames(), RecordWriter::text).flag(constructor.isInfix());
    } else if (value instanceof ValueInfo.Method method) {
      out.number(3).name(method.className()).number(method.index());
    }
  }

  private static ValueInfo readValue(RecordReader in) {
    return switch (in.number()) {
      case 0 -> new ValueInfo.Binding(TypeFormat.readForall(in), in.number());
      case 1 -> new ValueInfo.Selector(in.name(), in.optional(TypeFormat::readForall));
      case 2 ->
          new ValueInfo.Constructor(in.name(), in.number(), in.list(RecordReader::text), in.flag());
      case 3 -> new ValueInfo.Method(in.name(), in.number());
      default -> throw BadSummaryException.malformed("unknown form of value");
    };
  }

  private static void writeType(RecordWriter out, TypeInfo type) {
    TypeFormat.writeKind(out, type.kind());
    if (type instanceof TypeInfo.Synonym synonym) {
      TypeFormat.writeVariables(out.number(1), synonym.parameters());
      out.type(synonym.body());
    } else if (type instanceof TypeInfo.OfClass typeClass) {
      out.number(2).list(typeClass.dependencies(), InterfaceFormat::writeDependency);
      out.list(typeClass.defaults(), RecordWriter::number);
    } else {
      out.number(0);
    }
  }

  private static TypeInfo readType(RecordReader in) {
    Kind kind = TypeFormat.readKind(in);
    return switch (in.number()) {
      case 0 -> new TypeInfo.Data(kind);
      case 1 -> new TypeInfo.Synonym(kind, TypeFormat.readVariables(in), in.type());
      case 2 ->
          new TypeInfo.OfClass(
              kind, in.list(InterfaceFormat::readDependency), in.list(RecordReader::number));
      default -> throw BadSummaryException.malformed("unknown form of type declaration");
    };
  }

  private static void writeDependency(RecordWriter out, TypeInfo.Dependency dependency) {
    out.list(dependency.from(), RecordWriter::number).list(dependency.to(), RecordWriter::number);
  }

  private static TypeInfo.Dependency readDependency(RecordReader in) {
    return new TypeInfo.Dependency(in.list(RecordReader::number), in.list(RecordReader::number));
  }
}
