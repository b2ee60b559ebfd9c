package io.hmflow.flow.coverage;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A set of values, described by their constructors. */
public sealed interface Space {

  /** Every value. */
  enum All implements Space {
    VALUES
  }

  /** The values built by some, but not all, of a type's constructors: those with these tags. */
  record OneOf(DataType type, BitSet tags) implements Space {
    public List<DataConstructor> constructors() {
      return tags.stream().mapToObj(type.constructors()::get).toList();
    }
  }

  /** The values built by one constructor from these fields. */
  record Built(DataConstructor constructor, List<Space> fields) implements Space {}

  default boolean allows(DataConstructor constructor) {
    if (this instanceof Built built) {
      return built.constructor().tag() == constructor.tag();
    }
    return !(this instanceof OneOf choice) || choice.tags().get(constructor.tag());
  }

  /** The fields of those of its values that the constructor built. */
  default List<Space> fieldsOf(DataConstructor constructor) {
    return this instanceof Built built
        ? built.fields()
        : Collections.nCopies(constructor.fields().size(), All.VALUES);
  }
}
