package io.hmflow.flow.summary;

import io.hmflow.core.Evidence;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import java.util.List;

/**
 * A method that a binding uses from a dictionary that it is given.
 *
 * <p>Note [Needs]. A dictionary for {@code Integral a} has some forty methods, and a function may
 * use two. So a dictionary parameter has no flow type. Each method that is used becomes a further
 * parameter of the scheme, and each use of the binding supplies it from the instance that it knows.
 * Only those methods are reachable, and each comes with its own scheme.
 *
 * <p>A method may have a context of its own, as {@code mapM} has {@code Monad m}. The need then
 * fixes the variables of that context and names its evidence, so that the instance's method can be
 * supplied in turn. Where that evidence is not in the binding's scope, both lists are empty, and
 * the need takes the context's dictionaries as values.
 *
 * @param dictionary a parameter, or a superclass of one
 */
public record Need(
    Name className,
    int method,
    Evidence dictionary,
    List<Type> fixedTypes,
    List<Evidence> evidence) {

  /** Whether the other need is for the same method, of whichever dictionary. */
  public boolean isOfSameMethod(Need other) {
    return method == other.method && className.equals(other.className);
  }
}
