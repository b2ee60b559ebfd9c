package io.hmflow.infer;

/**
 * How a module is checked.
 *
 * @param marksExpressions whether Core marks every written expression, so that its values can be
 *     reported; calls and labels are always recorded
 * @param allowsStubs whether a signature or an instance may stand without a body, as unknown code
 */
public record CheckOptions(boolean marksExpressions, boolean allowsStubs) {
  public static final CheckOptions DEFAULT = new CheckOptions(true, false);
}
