package io.hmflow.core;

/** A top-level entity, named by the module that defines it. Built-in syntax has no module. */
public record Name(String module, String text) implements Comparable<Name> {
  @Override
  public int compareTo(Name other) {
    int byModule = module.compareTo(other.module);
    return byModule != 0 ? byModule : text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return module.isEmpty() ? text : module + "." + text;
  }
}
