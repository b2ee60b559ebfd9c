package io.hmflow.analyzer.summary;

import io.hmflow.core.Constraint;
import io.hmflow.core.Evidence;
import io.hmflow.core.Kind;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import java.util.List;

/** Kinds, types, constraints and evidence. An alternative starts with its number. */
final class TypeFormat {
  private TypeFormat() {}

  static void write(RecordWriter out, Type type) {
    if (type instanceof Type.Constructed constructed) {
      out.number(0).name(constructed.name()).list(constructed.arguments(), RecordWriter::type);
    } else if (type instanceof Type.Variable variable) {
      writeVariable(out.number(1), variable.variable());
      out.list(variable.arguments(), RecordWriter::type);
    } else if (type instanceof Type.Forall forall) {
      writeVariables(out.number(2), forall.variables());
      writeContext(out, forall.context());
      out.type(forall.body());
    }
  }

  static Type read(RecordReader in) {
    return switch (in.number()) {
      case 0 -> new Type.Constructed(in.name(), readTypes(in));
      case 1 -> new Type.Variable(readVariable(in), readTypes(in));
      case 2 -> new Type.Forall(readVariables(in), readContext(in), in.type());
      default -> throw BadSummaryException.malformed("unknown form of type");
    };
  }

  static List<Type> readTypes(RecordReader in) {
    return in.list(RecordReader::type);
  }

  static Type.Forall readForall(RecordReader in) {
    if (in.type() instanceof Type.Forall forall) {
      return forall;
    }
    throw BadSummaryException.malformed("a signature has no quantifier");
  }

  static void writeVariables(RecordWriter out, List<TypeVariable> variables) {
    out.list(variables, TypeFormat::writeVariable);
  }

  static List<TypeVariable> readVariables(RecordReader in) {
    return in.list(TypeFormat::readVariable);
  }

  private static void writeVariable(RecordWriter out, TypeVariable variable) {
    writeKind(out.number(variable.id()).text(variable.name()), variable.kind());
  }

  private static TypeVariable readVariable(RecordReader in) {
    return new TypeVariable(in.number(), in.text(), readKind(in));
  }

  static void writeKind(RecordWriter out, Kind kind) {
    if (kind instanceof Kind.Arrow arrow) {
      writeKind(out.number(2), arrow.parameter());
      writeKind(out, arrow.result());
    } else if (kind instanceof Kind.Polymorphic any) {
      out.number(3).number(any.id());
    } else {
      out.number(kind.equals(Kind.TYPE) ? 0 : 1);
    }
  }

  static Kind readKind(RecordReader in) {
    return switch (in.number()) {
      case 0 -> Kind.TYPE;
      case 1 -> Kind.CONSTRAINT;
      case 2 -> new Kind.Arrow(readKind(in), readKind(in));
      case 3 -> new Kind.Polymorphic(in.number());
      default -> throw BadSummaryException.malformed("unknown form of kind");
    };
  }

  static void writeContext(RecordWriter out, List<Constraint> context) {
    out.list(context, TypeFormat::writeConstraint);
  }

  static List<Constraint> readContext(RecordReader in) {
    return in.list(TypeFormat::readConstraint);
  }

  static void writeConstraint(RecordWriter out, Constraint constraint) {
    out.name(constraint.className()).list(constraint.arguments(), RecordWriter::type);
  }

  static Constraint readConstraint(RecordReader in) {
    return new Constraint(in.name(), readTypes(in));
  }

  static void writeParameter(RecordWriter out, Evidence.Parameter parameter) {
    writeConstraint(out.number(parameter.id()), parameter.constraint());
  }

  static Evidence.Parameter readParameter(RecordReader in) {
    return new Evidence.Parameter(in.number(), readConstraint(in));
  }

  static void writeEvidence(RecordWriter out, Evidence evidence) {
    if (evidence instanceof Evidence.Parameter parameter) {
      writeParameter(out.number(0), parameter);
    } else if (evidence instanceof Evidence.FromInstance use) {
      out.number(1).name(use.instance()).list(use.typeArguments(), RecordWriter::type);
      out.list(use.arguments(), TypeFormat::writeEvidence);
    } else if (evidence instanceof Evidence.Superclass selection) {
      writeEvidence(out.number(2), selection.dictionary());
      out.name(selection.subclass()).number(selection.index());
    }
  }

  static Evidence readEvidence(RecordReader in) {
    return switch (in.number()) {
      case 0 -> readParameter(in);
      case 1 ->
          new Evidence.FromInstance(in.name(), readTypes(in), in.list(TypeFormat::readEvidence));
      case 2 -> new Evidence.Superclass(readEvidence(in), in.name(), in.number());
      default -> throw BadSummaryException.malformed("unknown form of evidence");
    };
  }
}
