package io.hmflow.flow.coverage;

import io.hmflow.core.DataConstructor;
import java.util.Collections;
import java.util.List;

/** A set of values, described by their constructors. */
public sealed interface Space {

  /** Every value. */
  enum All implements Space {
    VALUES
  }

  /** The values built by any of these constructors, which are not all that their type has. */
  record OneOf(List<DataConstructor> constructors) implements Space {}

  /** The values built by one constructor from these fields. */
  record Built(DataConstructor constructor, List<Space> fields) implements Space {}

  default boolean allows(DataConstructor constructor) {
    if (this instanceof Built built) {
      return built.constructor().tag() == constructor.tag();
    }
    if (this instanceof OneOf choice) {
      for (DataConstructor allowed : choice.constructors()) {
        if (allowed.tag() == constructor.tag()) {
          return true;
        }
      }
      return false;
    }
    return true;
  }

  /** The fields of those of its values that the constructor built. */
  default List<Space> fieldsOf(DataConstructor constructor) {
    return this instanceof Built built
        ? built.fields()
        : Collections.nCopies(constructor.fields().size(), All.VALUES);
  }
}
