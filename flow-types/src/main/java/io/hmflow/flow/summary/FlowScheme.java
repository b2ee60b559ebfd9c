package io.hmflow.flow.summary;

import io.hmflow.core.Evidence;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.solver.IntArray;
import java.util.List;

/**
 * A binding's flow summary: {@code ∀ positions. inclusions ⇒ type}.
 *
 * <p>Positions are numbered by spreading the type and then each need's. The scheme lists no labels:
 * the linker brings them out of the binding's own outputs, so most edits leave it unchanged.
 *
 * @param inclusions pairs (from, to). A negative end {@code ~n} is the node {@code n} outside the
 *     binding: a {@link Channel} or, for a local binding, a variable of the code around it
 */
public record FlowScheme(
    List<TypeVariable> typeParameters,
    List<Evidence.Parameter> dictionaries,
    Type type,
    List<Need> needs,
    IntArray inclusions) {}
