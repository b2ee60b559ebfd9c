package io.hmflow.tests.generate;

/**
 * The family of programs on which 1CFA takes exponential time, after Van Horn and Mairson. Each of
 * n nested functions is called from two places, so the innermost closure, which captures all their
 * parameters, has 2ⁿ environments. This file stands alone, so that {@code java} can run its source.
 */
public final class WorstCase {
  private WorstCase() {}

  /** Prints the member of the depth that is the one argument. */
  public static void main(String[] arguments) {
    System.out.print(member(Integer.parseInt(arguments[0])));
  }

  /** A program of the core calculus, of a size linear in its depth. */
  public static String member(int depth) {
    StringBuilder text = new StringBuilder();
    text.append("-- 1CFA sees 2^%d environments for the function of z.\n".formatted(depth));
    StringBuilder arguments = new StringBuilder();
    StringBuilder parameters = new StringBuilder();
    for (int level = 1; level <= depth; level++) {
      text.append("(\\f. if f True then f False else False) (\\x%d.\n".formatted(level));
      arguments.append(" x").append(level);
      parameters.append("\\y").append(level).append(". ");
    }
    return text + "(\\z. z" + arguments + ")\n(" + parameters + "y1)" + ")".repeat(depth) + "\n";
  }
}
