/** The core calculus, as a translation into the terms that Haskell's inference reads. */
package io.hmflow.infer.calculus;
