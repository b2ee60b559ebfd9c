package io.hmflow.core;

/** A top-level entity, named by the module that defines it. Built-in syntax has no module. */
public record Name(String module, String text) implements Comparable<Name> {
  // Written out because it is hot, and a record's own is linked slowly at run time.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Name that && text.equals(that.text) && module.equals(that.module));
  }

  @Override
  public int hashCode() {
    return 31 * module.hashCode() + text.hashCode();
  }

  @Override
  public int compareTo(Name other) {
    return module.equals(other.module)
        ? text.compareTo(other.text)
        : module.compareTo(other.module);
  }

  @Override
  public String toString() {
    return module.isEmpty() ? text : module + "." + text;
  }
}
