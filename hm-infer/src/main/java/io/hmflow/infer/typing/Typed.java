package io.hmflow.infer.typing;

import io.hmflow.core.Expr;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.types.OpenType;

/** A term's inferred type, which does not start with a quantifier, and its Core. */
record Typed(OpenType type, Deferred<Expr> core) {}
