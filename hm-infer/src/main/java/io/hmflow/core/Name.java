package io.hmflow.core;

/** A top-level entity, named by the module that defines it. Built-in syntax has no module. */
public record Name(String module, String text) implements Comparable<Name> {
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
