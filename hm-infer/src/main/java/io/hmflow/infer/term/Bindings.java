package io.hmflow.infer.term;

import java.util.List;

/**
 * Bindings in the order in which their types are found. A group refers to a later one only through
 * a signature.
 */
public record Bindings(List<List<Binding>> groups) {
  public static Bindings of(Binding binding) {
    return new Bindings(List.of(List.of(binding)));
  }
}
