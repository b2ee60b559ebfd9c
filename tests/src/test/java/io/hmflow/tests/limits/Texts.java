package io.hmflow.tests.limits;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds repetitive programs. */
final class Texts {
  private Texts() {}

  /** Copies of a template, in which {@code #} counts from 1 and {@code @} is one less. */
  static String repeat(int copies, String template) {
    return IntStream.rangeClosed(1, copies)
        .mapToObj(copy -> template.replace("#", "" + copy).replace("@", "" + (copy - 1)))
        .collect(Collectors.joining());
  }

  static String nest(int depth, String open, String middle, String close) {
    return open.repeat(depth) + middle + close.repeat(depth);
  }
}
