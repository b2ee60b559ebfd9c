package io.hmflow.baselines.interpreter;

import io.hmflow.core.Label;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * A match, or a lazy pattern, that had no case for its values.
 *
 * @param rejected the labels of the values that its patterns rejected; none if only guards failed
 */
public record MatchFailure(Span span, List<Label> rejected) {}
