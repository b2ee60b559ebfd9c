package io.hmflow.flow.summary;

import io.hmflow.core.Name;
import java.util.Map;

/** The result of flow inference for one module. */
public record ModuleFlows(
    Map<Name, FlowScheme> schemes, Map<Name, Piece> pieces, Skeleton skeleton) {}
