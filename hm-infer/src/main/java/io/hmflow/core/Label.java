package io.hmflow.core;

/** A place that makes values, anywhere in a program: an index into a module's labels. */
public record Label(String module, int index) implements Comparable<Label> {
  /** Stands for whatever the unknown callers of a library pass in. */
  public static final Label OUTSIDE = new Label("", 0);

  @Override
  public int compareTo(Label other) {
    int byModule = module.compareTo(other.module);
    return byModule != 0 ? byModule : Integer.compare(index, other.index);
  }
}
