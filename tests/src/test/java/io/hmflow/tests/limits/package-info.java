/** Holds hmflow to {@code docs/limits.md}: a clear refusal past a limit, and success below it. */
package io.hmflow.tests.limits;
