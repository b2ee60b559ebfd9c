package io.hmflow.flow.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Constraint;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.solver.Condensation;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The layouts of data types and dictionaries, made when first wanted. They depend on declarations
 * alone, so every module computes the same ones.
 */
public final class Layouts {
  private final DeclarationTable declarations;
  // Types and classes share a namespace.
  private final Map<Name, Layout> known = new HashMap<>();

  public Layouts(DeclarationTable declarations) {
    this.declarations = declarations;
    known.put(Builtins.FUNCTION, Layout.FUNCTION);
  }

  public Layout ofType(Name name) {
    Layout layout = known.get(name);
    return layout != null ? layout : layOut(declarations.dataType(name));
  }

  public Layout ofClass(Name name) {
    Layout layout = known.get(name);
    return layout != null ? layout : layOut(dictionaryType(name));
  }

  /** A class as a data type: its one constructor packs the superclasses and holds the methods. */
  private DataType dictionaryType(Name name) {
    TypeClass typeClass = declarations.typeClass(name);
    List<DataConstructor.Field> fields = new ArrayList<>();
    for (TypeClass.Method method : typeClass.methods()) {
      fields.add(new DataConstructor.Field(method.signature(), false));
    }
    DataConstructor record =
        new DataConstructor(name, name, 0, List.of(), typeClass.superclasses(), fields);
    return new DataType(name, typeClass.parameters(), List.of(record), false);
  }

  /** Lays out a type and all that it mentions, one recursive group at a time. */
  private Layout layOut(DataType root) {
    Mentions mentions = new Mentions(root);
    Digraph graph = Digraph.of(mentions.types.size(), mentions.edges);
    new Condensation(graph, members -> layOutGroup(members, mentions.types)).visit(0);
    return Objects.requireNonNull(known.get(root.name()));
  }

  private void layOutGroup(IntList members, List<DataType> types) {
    SortedMap<Name, DataType> group = new TreeMap<>();
    for (int i = 0; i < members.size(); i++) {
      DataType type = types.get(members.get(i));
      group.put(type.name(), type);
      known.put(type.name(), LayoutBuilder.blank(type));
    }
    new LayoutBuilder(this, List.copyOf(group.values())).build();
  }

  /** The graph of the types without a layout that one type mentions, directly or not. */
  private final class Mentions {
    private final List<DataType> types = new ArrayList<>();
    private final Map<Name, Integer> indices = new HashMap<>();
    private final IntList edges = new IntList();
    private int current;

    Mentions(DataType root) {
      types.add(root);
      indices.put(root.name(), 0);
      for (; current < types.size(); current++) {
        for (DataConstructor constructor : types.get(current).constructors()) {
          scanContext(constructor.context());
          for (DataConstructor.Field field : constructor.fields()) {
            scan(field.type());
          }
        }
      }
    }

    private void scan(Type type) {
      if (type instanceof Type.Constructed constructed) {
        mention(constructed.name(), false);
        scanAll(constructed.arguments());
      } else if (type instanceof Type.Variable variable) {
        scanAll(variable.arguments());
      } else if (type instanceof Type.Forall forall) {
        scanContext(forall.context());
        scan(forall.body());
      }
    }

    private void scanAll(List<Type> arguments) {
      for (Type argument : arguments) {
        scan(argument);
      }
    }

    private void scanContext(List<Constraint> context) {
      for (Constraint constraint : context) {
        mention(constraint.className(), true);
        scanAll(constraint.arguments());
      }
    }

    private void mention(Name name, boolean isClass) {
      if (known.containsKey(name)) {
        return;
      }
      Integer index = indices.get(name);
      if (index == null) {
        index = types.size();
        indices.put(name, index);
        types.add(isClass ? dictionaryType(name) : declarations.dataType(name));
      }
      edges.addPair(current, index);
    }
  }
}
